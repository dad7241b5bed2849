import { plainMessage } from '@ecb/core/lib/browser';
import { Disposable, MessageService, MessageType } from '@theia/core';

export interface LastingMessage {
    type: MessageType.Warning | MessageType.Error;
    text: string;
    action?: { label: string; run(): unknown };
}

/** Shows a notification that stays until the user closes it or it is disposed. */
export function showLasting(messages: MessageService, { type, text, action }: LastingMessage): Disposable {
    // Only a progress message can be taken back. Theia draws it with the icon of any type, although it declares just one.
    const progress = messages.showProgress({
        type: type as unknown as MessageType.Progress,
        text: plainMessage(text),
        actions: action && [action.label],
        options: { cancelable: false }
    });
    void progress.then(({ result }) => result).then(answer => answer && action?.run());
    return Disposable.create(() => void progress.then(shown => shown.cancel()));
}
