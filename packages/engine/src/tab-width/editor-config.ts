import { sectionGlob } from './section-glob';

const KEYS = ['tab_width', 'indent_size'] as const;
/** The globs of further sections are not tried, so that a huge file cannot hold up the server. */
const MAX_GLOB_CHARACTERS = 8000;

type Properties = Partial<Record<(typeof KEYS)[number], string>>;

/** What an `.editorconfig` says about tabs. */
export interface EditorConfig {
    /** Whether the files in the folders above do not count. */
    isRoot: boolean;
    /** The values, in lower case, for a path that is relative to the file's folder. */
    propertiesOf(path: string): Properties;
}

/** Reads an `.editorconfig`. A line that it cannot understand is passed over. */
export function readEditorConfig(text: string): EditorConfig {
    const sections: { glob?: string; properties: Properties }[] = [];
    let isRoot = false;
    for (const line of text.split(/[\r\n]+/).map(each => each.trim())) {
        const [, name, value] = /^(\w+)\s*=\s*([^\s#;]*)/.exec(line.toLowerCase()) ?? [];
        const [section, key] = [sections.at(-1), KEYS.find(each => each === name)];
        if (line.startsWith('[')) {
            // The values below a broken header belong to no section.
            sections.push({ glob: /^\[(.+)\](?:\s+[#;].*)?$/.exec(line)?.[1], properties: {} });
        } else if (section && key) {
            section.properties[key] = value;
        } else if (!section && name === 'root') {
            isRoot = value === 'true';
        }
    }
    let characters = 0;
    const compiled = sections.flatMap(({ glob, properties }) =>
        glob && Object.keys(properties).length > 0 && (characters += glob.length) <= MAX_GLOB_CHARACTERS
            ? { matches: sectionGlob(glob), properties }
            : []
    );
    return {
        isRoot,
        propertiesOf: path => compiled.reduce((all, each) => (each.matches(path) ? { ...all, ...each.properties } : all), {})
    };
}
