import { QuickInputService } from '@theia/core';
import { Severity } from '@theia/core/lib/common/severity';
import { plainLabel } from '../../common/plain-message';
import { faultText, regexpFault } from '../../common/regexp/regexp-check';

export interface RegexpQuestion {
    title: string;
    /** Tells the user what the regexp is for. */
    prompt: string;
    value?: string;
}

/**
 * Asks the user for a regexp. An unfinished one gets a quiet note, and a wrong one an error. In both cases Enter selects the part
 * at fault.
 */
export function askForRegexp(
    quickInput: QuickInputService,
    { title, prompt, value = '' }: RegexpQuestion
): Promise<string | undefined> {
    const box = Object.assign(quickInput.createInputBox(), { title, value });
    const check = (source: string): void => {
        const fault = regexpFault(source);
        const text = fault && plainLabel(faultText(source, fault));
        box.severity = !fault ? Severity.Ignore : fault.kind === 'invalid' ? Severity.Error : Severity.Info;
        box.validationMessage = text;
    };
    box.prompt = `${prompt}. Letter case counts if it has a capital`;
    return new Promise<string | undefined>(resolve => {
        box.onDidChangeValue(check);
        box.onDidAccept(() => {
            const fault = regexpFault(box.value ?? '');
            if (fault) {
                box.valueSelection = [fault.start, fault.end];
            } else {
                resolve(box.value);
                box.hide();
            }
        });
        box.onDidHide(() => resolve(undefined));
        check(value);
        box.show();
    }).finally(() => box.dispose());
}
