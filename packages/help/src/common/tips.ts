export interface Tip {
    text: string;
    /** A command whose keys are shown with the tip. */
    command?: string;
    /** Where the manual says more. */
    link: string;
}

// prettier-ignore
export const TIPS: readonly Tip[] = [
    { text: 'Change Layout chooses the windows around the editor, such as Reading for definitions and callers, or Outline only for more room.', command: 'ecb.layout.change', link: 'docs/layouts.md' },
    { text: 'Start typing in any window to select the row with that name.', link: 'docs/trees.md#type-to-find' },
    { text: 'Find Tag goes to any definition in the tree by its name.', command: 'ecb.find.tag', link: 'docs/navigation.md' },
    { text: 'Find Anything opens a file, a line or a definition by a part of its name, or by its initials.', command: 'ecb.find.anything', link: 'docs/finding.md' },
    { text: 'Back returns to where you were before a jump.', command: 'ecb.navigate.back', link: 'docs/methods.md' },
    { text: 'Shift+click a file to see its outline without opening it.', link: 'docs/trees.md#clicks' },
    { text: 'Narrow to Tag hides all of a file but the function that you are reading.', command: 'ecb.tag.narrow', link: 'docs/methods.md#narrowing' },
    { text: 'Incremental search can keep to code, comments or strings, and go on into other files.', command: 'ecb.isearch.forward', link: 'docs/search.md' },
    { text: "Double-click a window's header to maximize it, and again to restore the layout.", link: 'docs/layouts.md' },
    { text: 'Methods can be filtered by a regexp, by protection, or to the type at the cursor.', command: 'ecb.methods.filter', link: 'docs/methods.md' },
    { text: 'Add /usr/include as a source path, and its headers are browsed and indexed with your tree.', command: 'ecb.sourcePaths.add', link: 'docs/files.md#source-paths' },
    { text: 'Toggle Windows gives the whole page to the editors, and takes it back.', command: 'ecb.windows.toggle', link: 'docs/layouts.md' },
    { text: 'Show History of Definition lists the commits that changed the function at the cursor.', command: 'ecb.vc.definitionHistory', link: 'docs/version-control.md#the-history-of-a-definition' },
    { text: 'Annotate shows which revision last changed each line.', command: 'ecb.vc.annotate', link: 'docs/version-control.md' },
    { text: 'Mark files in any window, and then search, open or compare just those.', command: 'ecb.marks.toggle', link: 'docs/files.md' },
    { text: 'Ctrl+click or middle-click a file or tag to open it in another edit window.', link: 'docs/trees.md#clicks' },
    { text: 'Man opens a manual page in an editor, with its sections in Methods.', command: 'emacsHabits.man', link: 'docs/plugins.md#emacs-habits' },
    { text: 'Export a folder as HTML to read it, fully linked, in any browser.', command: 'ecb.html.exportFolder', link: 'docs/html-export.md' },
    { text: "Create Layout places ECB's windows and any of Theia's views as you like.", command: 'ecb.layout.create', link: 'docs/layouts.md#your-own-layouts' }
];
