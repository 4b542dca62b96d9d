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

/**
 * Upstream takes a file from its project when it leaves the program, which a root file of the config never does there.
 * Here it does after a search, and it must still find its project when the user opens it.
 */
export function keepRootsInProjects(): void {
    const { prototype } = ts.server.Project;
    type Detach = (this: ts.server.Project, fileName: string, keepsResolutions?: boolean) => void;
    const stock = prototype["detachScriptInfoFromProject"] as Detach;
    const detach: Detach = function (fileName, keepsResolutions) {
        stock.call(this, fileName, keepsResolutions);
        const info = this.projectService.getScriptInfo(fileName);
        if (info && this.isRoot(info)) info.attachToProject(this);
    };
    Object.assign(prototype, { detachScriptInfoFromProject: detach });
}
