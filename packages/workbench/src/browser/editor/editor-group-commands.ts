import { FrontendApplication, FrontendApplicationContribution } from '@theia/core/lib/browser';

/** Theia's "Close All Editors in Group" and "Save All in Group" call these two methods without their object, and fail. */
export const editorGroupCommandsRepair: FrontendApplicationContribution = {
    onStart({ shell }: FrontendApplication): void {
        shell.closeTabs = shell.closeTabs.bind(shell);
        shell.saveTabs = shell.saveTabs.bind(shell);
    }
};
