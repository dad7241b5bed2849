import { inject, injectable } from '@theia/core/shared/inversify';
import { CodeColours } from '../colours/code-colours';
import { ImageFiles } from '../files/image-files';
import { MarkdownLinks } from './markdown-links';

/** All that a rendered document needs from the IDE. A widget injects it and passes it to `MarkdownView`. */
@injectable()
export class MarkdownServices {
    @inject(MarkdownLinks) readonly links!: MarkdownLinks;
    @inject(ImageFiles) readonly images!: ImageFiles;
    @inject(CodeColours) readonly colours!: CodeColours;
}
