/** The properties of the type alias that the file ends with. */
export function getPropertiesOfLastAlias(service, fileName) {
    const program = service.getProgram();
    const alias = program.getSourceFile(fileName).statements.at(-1);
    return program.getTypeChecker().getTypeAtLocation(alias.name).getProperties();
}
