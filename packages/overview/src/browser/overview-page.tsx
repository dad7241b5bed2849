import { locationOf, MarkdownServices, StartPageSection, TagLooks, visibleText } from '@ecb/core/lib/browser';
import { ContributionProvider, DisposableCollection, URI } from '@theia/core';
import { KeybindingRegistry } from '@theia/core/lib/browser';
import { inject, injectable, named } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { sizeSentence } from '../common/overview-wording';
import { OverviewLinks } from './overview-links';
import { OverviewModel } from './overview-model';
import { ReadmeStart } from './sections/readme-start';
import { Languages } from './sections/languages';
import { PartsSection } from './sections/parts-section';
import { Note } from './sections/section';
import { FIRST_SHORTCUTS, MORE_SHORTCUTS, Shortcuts, SHORTCUTS_WITHOUT_TREE } from './sections/shortcuts';
import { StartingPoints } from './sections/starting-points';

/** Draws the overview, both as the start page and in its tab. */
@injectable()
export class OverviewPage {
    @inject(OverviewModel) protected readonly model!: OverviewModel;
    @inject(OverviewLinks) protected readonly links!: OverviewLinks;
    @inject(MarkdownServices) protected readonly markdown!: MarkdownServices;
    @inject(TagLooks) protected readonly looks!: TagLooks;
    @inject(KeybindingRegistry) protected readonly keybindings!: KeybindingRegistry;
    @inject(ContributionProvider)
    @named(StartPageSection)
    protected readonly sections!: ContributionProvider<StartPageSection>;

    /** The model asks the engine for as long as this component is mounted. */
    readonly Component = (): React.ReactNode => {
        const { model, links } = this;
        const [, redraw] = React.useReducer((count: number) => count + 1, 0);
        const scroller = React.useRef<HTMLDivElement>(null);
        React.useLayoutEffect(() => {
            const element = scroller.current!;
            // A tab that has just been shown has no size yet, and can be scrolled only once it has one.
            const sizes = new ResizeObserver(() => {
                if (element.offsetHeight > 0) {
                    sizes.disconnect();
                    element.scrollTop = model.view.scrollTop;
                    element.onscroll = () => element.offsetHeight > 0 && (model.view.scrollTop = element.scrollTop);
                }
            });
            sizes.observe(element);
            const listeners = [model.onDidChange(redraw), this.keybindings.onKeybindingsChanged(redraw), model.watch()];
            const all = new DisposableCollection(...listeners, { dispose: () => sizes.disconnect() });
            return () => all.dispose();
        }, []);
        return (
            <div ref={scroller} role="document" aria-label="Overview" className="ecb-overview" tabIndex={0}>
                <div className="ecb-start-content">
                    {model.tree ? this.renderTree(model.tree) : this.renderWelcome()}
                    <div className="ecb-overview-more">
                        <Shortcuts shortcuts={MORE_SHORTCUTS} links={links} />
                    </div>
                    {this.sections.getContributions().map(({ Component }, at) => (
                        <Component key={at} />
                    ))}
                </div>
            </div>
        );
    };

    protected renderWelcome(): React.ReactNode {
        return (
            <header>
                <span className="ecb-logo" aria-hidden />
                <div>
                    <h1>ECB</h1>
                    <p>Open a folder to read its code. ECB needs no build and no configuration.</p>
                </div>
                <Shortcuts shortcuts={SHORTCUTS_WITHOUT_TREE} links={this.links} />
            </header>
        );
    }

    protected renderTree(tree: URI): React.ReactNode {
        const { model, links, looks } = this;
        const { answer, failure } = model.findings.survey ?? {};
        const gaps = answer?.gaps ?? [];
        const isWhole = gaps.every(({ cause }) => cause === 'left-out');
        const hasCode = answer?.value.roles.some(({ role }) => role !== 'docs');
        return (
            <>
                <header>
                    <h1 title={locationOf(tree)}>{nameOf(tree)}</h1>
                    <Shortcuts shortcuts={FIRST_SHORTCUTS} links={links} />
                    <p role="status">{answer ? sizeSentence(answer.value, isWhole) : '\u00a0'}</p>
                </header>
                {model.trees.length > 1 && this.renderTreeChoice(tree)}
                {!model.isIndexed && (
                    <Note icon="info">
                        {tree.scheme === 'file'
                            ? 'The overview needs the index, which the setting ecb.index.enabled has turned off.'
                            : 'The overview needs the index, which covers only folders on this machine.'}
                    </Note>
                )}
                {failure && <Note icon="warning">{failure}</Note>}
                {gaps.map(({ cause, message }) => (
                    <Note key={message} icon={cause === 'indexing' ? 'info' : 'warning'}>
                        {cause === 'indexing' && model.isIndexing
                            ? 'ECB is still reading the tree, and this page fills in as it goes.'
                            : message}
                    </Note>
                ))}
                {model.readme && <ReadmeStart readme={model.readme} markdown={this.markdown} links={links} />}
                {answer && answer.value.languages.length > 0 && (
                    <Languages tree={tree} languages={answer.value.languages} links={links} />
                )}
                {model.isIndexed && hasCode && (
                    <>
                        <PartsSection tree={tree} model={model} links={links} />
                        <StartingPoints tree={tree} model={model} links={links} looks={looks} />
                    </>
                )}
            </>
        );
    }

    protected renderTreeChoice(chosen: URI): React.ReactNode {
        return (
            <div role="group" aria-label="Source paths" className="ecb-overview-trees">
                {this.model.trees.map(tree => (
                    <button
                        key={tree.toString()}
                        className="ecb-overview-chip"
                        title={locationOf(tree)}
                        aria-pressed={tree.isEqual(chosen)}
                        onClick={() => this.model.choose(tree)}
                    >
                        {nameOf(tree)}
                    </button>
                ))}
            </div>
        );
    }
}

function nameOf(tree: URI): string {
    return visibleText(tree.path.base || locationOf(tree));
}
