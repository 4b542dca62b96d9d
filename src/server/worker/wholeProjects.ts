// Typing needs only the open files and what they import, so closed components and most of a very large project are
// left out. A search needs them all. They stay until the next edit, because a rename asks twice.
import ts from "typescript";

let isWhole = false;

export function areProjectsWhole(): boolean {
    return isWhole;
}

export function loadWholeProjects(service: ts.server.ProjectService): void {
    setWhole(service, true);
}

export function narrowProjects(service: ts.server.ProjectService): void {
    setWhole(service, false);
}

function setWhole(service: ts.server.ProjectService, wanted: boolean): void {
    if (isWhole !== wanted) service.forEachEnabledProject(project => project.markAsDirty());
    isWhole = wanted;
}
