import type { Finding } from '@ecb/index/lib/model/finding';
import type { IQuickPickItem } from '@theia/monaco-editor-core/esm/vs/platform/quickinput/common/quickInput';
import { labelsOf } from '../../common/finding-label';
import { plainLabel } from '../../common/plain-message';

export interface FindingItem extends IQuickPickItem {
    finding: Finding;
}

/** The row of a result in a quick pick. */
export function itemOfFinding(finding: Finding, icon: string | undefined): FindingItem {
    const { label, description } = labelsOf(finding);
    // The backslash that keeps `$(name)` from becoming an icon would shift the highlights.
    const [inLabel, inDescription] = [label, description].map(({ text, marks }) => (text.includes('$(') ? [] : marks));
    return {
        finding,
        id: `${label.text}\n${finding.path}\n${finding.definition?.line}`,
        label: plainLabel(label.text),
        description: plainLabel(description.text),
        ariaLabel: [label.text, finding.definition ? '' : 'file', description.text].filter(Boolean).join(', '),
        highlights: { label: inLabel, description: inDescription },
        iconClasses: icon?.split(' ').filter(Boolean)
    };
}
