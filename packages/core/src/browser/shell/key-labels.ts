import { KeybindingRegistry } from '@theia/core/lib/browser';

/** One label for each key press that runs a command. A lone letter is small, since a capital would seem to need Shift. */
export function keyLabelsOf(keybindings: KeybindingRegistry, command: string): string[] {
    const [binding] = keybindings.getKeybindingsForCommand(command);
    return binding ? keybindings.acceleratorFor(binding, '+').map(key => (key.length === 1 ? key.toLowerCase() : key)) : [];
}
