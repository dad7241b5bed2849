import { MaybePromise } from '@theia/core';
import { ServiceConnectionProvider, Widget, WidgetFactory } from '@theia/core/lib/browser';
import { interfaces } from '@theia/core/shared/inversify';

/** Binds each service to itself as a singleton, and also binds it to each of the roles, such as `CommandContribution`. */
export function provide(bind: interfaces.Bind, services: interfaces.Newable<unknown>[], ...roles: symbol[]): void {
    for (const service of services) {
        bind(service).toSelf().inSingletonScope();
        roles.forEach(role => bind(role).toService(service));
    }
}

/** Binds `server` to a proxy for the backend's service at `path`. The backend can call the methods of `client` in return. */
export function provideProxy(bind: interfaces.Bind, server: symbol, path: string, client?: interfaces.Newable<object>): void {
    bind(server)
        .toDynamicValue(({ container }) =>
            ServiceConnectionProvider.createProxy(container, path, client && container.get(client))
        )
        .inSingletonScope();
}

/** Binds the factory through which Theia creates the widget with this id. `options` are those that the widget was opened with. */
export function provideWidget<Options>(
    bind: interfaces.Bind,
    id: string,
    create: (container: interfaces.Container, options: Options) => MaybePromise<Widget>
): void {
    bind<WidgetFactory>(WidgetFactory)
        .toDynamicValue(({ container }) => ({ id, createWidget: (options: Options) => create(container, options) }))
        .inSingletonScope();
}
