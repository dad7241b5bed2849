import { MatchContext, MatchContextProvider, TagService } from '@ecb/core/lib/browser';
import { Range } from '@ecb/tags/lib/model/tag';
import { tagPathAt } from '@ecb/tags/lib/model/tag-path';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { linkTargetAt } from '../../common/link-target';

@injectable()
export class EnclosingTagContext implements MatchContextProvider {
    @inject(TagService) protected readonly tags!: TagService;

    async contextOf(editor: MonacoEditor, { start }: Range): Promise<MatchContext | undefined> {
        const path = tagPathAt(await this.tags.tagsOf(editor), start).filter(({ kind }) => kind !== 'include');
        const names = path.flatMap(({ owner, name }) => (owner ? [owner, name] : name));
        return names.length > 0 ? { icon: 'list-tree', text: names.join(' › ') } : undefined;
    }
}

export const LINK_CONTEXT: MatchContextProvider = {
    contextOf({ document }, { start }) {
        const text =
            document.languageId === 'markdown' &&
            linkTargetAt(document.getLineContent(start.line + 1), start.character, () => document.getText());
        return text ? { icon: 'link', text } : undefined;
    }
};
