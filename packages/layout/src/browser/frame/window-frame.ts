import { badgesOf } from '@ecb/core/lib/browser';
import { BoxLayout, codicon, Widget } from '@theia/core/lib/browser';
import { TabBarToolbar } from '@theia/core/lib/browser/shell/tab-bar-toolbar';

export interface WindowActions {
    toggleMaximized(): void;
    showMenu(event: MouseEvent): void;
}

/** Surrounds a window with an ARIA landmark and a header. The header shows the label and the caption of the window's title. */
export class WindowFrame extends Widget {
    protected readonly nameElement = document.createElement('h2');
    protected readonly subjectElement = document.createElement('span');
    protected readonly maximizeButton = document.createElement('button');
    protected heading: string | undefined;

    /** A view of Theia's gets a `toolbar`, for the actions that it would have in its side bar. */
    constructor(
        readonly content: Widget,
        actions: WindowActions,
        protected readonly toolbar?: TabBarToolbar
    ) {
        super();
        this.addClass('ecb-window');
        this.node.setAttribute('role', 'region');

        const layout = new BoxLayout({ direction: 'top-to-bottom', spacing: 0 });
        this.layout = layout;
        layout.addWidget(this.createHeader(actions));
        layout.addWidget(content);
        BoxLayout.setStretch(content, 1);
        content.show();

        content.title.changed.connect(() => this.showTitle(), this);
        this.showTitle();
        this.showMaximized(false);
    }

    showMaximized(maximized: boolean): void {
        this.toggleClass('ecb-maximized', maximized);
        this.maximizeButton.className = codicon(maximized ? 'screen-normal' : 'screen-full');
        this.maximizeButton.title = this.maximizeButton.ariaLabel = maximized ? 'Restore the layout' : 'Maximize';
    }

    /** Sets the header's title and number. The landmark keeps the window's own name, by which scripts find it. */
    showHeading(title: string | undefined, number: number | undefined): void {
        this.heading = title;
        delete this.nameElement.dataset.number;
        if (number !== undefined) {
            this.nameElement.dataset.number = String(number);
        }
        this.showTitle();
    }

    override dispose(): void {
        this.toolbar?.dispose();
        super.dispose();
    }

    protected createHeader(actions: WindowActions): Widget {
        const header = new Widget();
        const { node } = header;
        header.addClass('ecb-window-header');
        const badges = [badgesOf(this.content) ?? []].flat();
        node.append(this.nameElement, this.subjectElement, ...badges, this.maximizeButton);
        // Tab skips the button, so that it leads from window to window. There are keys for maximizing.
        this.maximizeButton.tabIndex = -1;

        const isBare = ({ target }: Event): boolean =>
            [node, this.nameElement, this.subjectElement].includes(target as HTMLElement);
        node.addEventListener('mousedown', event => event.preventDefault());
        node.addEventListener('click', event => isBare(event) && this.content.activate());
        node.addEventListener('dblclick', event => isBare(event) && actions.toggleMaximized());
        node.addEventListener('contextmenu', event => actions.showMenu(event));
        this.maximizeButton.addEventListener('click', () => actions.toggleMaximized());
        return header;
    }

    protected override onAfterAttach(): void {
        if (this.toolbar && !this.toolbar.isAttached) {
            Widget.attach(this.toolbar, this.maximizeButton.parentElement!, this.maximizeButton);
        }
    }

    protected showTitle(): void {
        const { label, caption } = this.content.title;
        this.node.setAttribute('aria-label', label);
        this.nameElement.textContent = this.heading ?? label;
        this.subjectElement.textContent = this.subjectElement.title = this.toolbar ? '' : caption;
        this.toolbar?.updateTarget(this.content);
    }
}
