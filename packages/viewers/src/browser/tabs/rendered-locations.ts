import { RenderedViews } from '@ecb/core/lib/browser';
import { ApplicationShell, NavigatableWidget } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { NavigationLocation } from '@theia/editor/lib/browser/navigation/navigation-location';
import { NavigationLocationService } from '@theia/editor/lib/browser/navigation/navigation-location-service';

/** Keeps a rendered tab rendered when Theia's own Go Back or Go Forward returns to it. They would bring up the source. */
@injectable()
export class RenderedLocations extends NavigationLocationService {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(RenderedViews) protected readonly views!: RenderedViews;

    override async reveal(location: NavigationLocation | undefined = this.currentLocation()): Promise<void> {
        const rendered = this.shell
            .getWidgets('main')
            .filter(tab => location && NavigatableWidget.getUri(tab)?.isEqual(location.uri))
            .map(tab => this.views.of(tab))
            .filter(view => view?.isShown);
        await super.reveal(location);
        rendered.forEach(view => view?.isShown === false && view.show(NavigationLocation.range(location!)?.start.line));
    }
}
