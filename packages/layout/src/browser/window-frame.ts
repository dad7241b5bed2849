import { BoxLayout, Widget } from '@theia/core/lib/browser';

/** Surrounds a window with its landmark and its header, which shows the label and caption of the window's title. */
export class WindowFrame extends Widget {
    protected readonly nameElement = document.createElement('h2');
    protected readonly subjectElement = document.createElement('span');

    constructor(protected readonly content: Widget) {
        super();
        this.addClass('ecb-window');
        this.node.setAttribute('role', 'region');

        const header = new Widget();
        header.addClass('ecb-window-header');
        header.node.append(this.nameElement, this.subjectElement);

        const layout = new BoxLayout({ direction: 'top-to-bottom', spacing: 0 });
        layout.addWidget(header);
        layout.addWidget(content);
        BoxLayout.setStretch(content, 1);
        this.layout = layout;

        content.title.changed.connect(() => this.showTitle(), this);
        this.showTitle();
    }

    protected showTitle(): void {
        const { label, caption } = this.content.title;
        this.node.setAttribute('aria-label', label);
        this.nameElement.textContent = label;
        this.subjectElement.textContent = caption;
        this.subjectElement.title = caption;
    }
}
