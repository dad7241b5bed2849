import { interfaces } from '@theia/core/shared/inversify';

/** Binds services as singletons, each also in some roles. */
export function provide(bind: interfaces.Bind, services: interfaces.Newable<unknown>[], ...roles: symbol[]): void {
    for (const service of services) {
        bind(service).toSelf().inSingletonScope();
        roles.forEach(role => bind(role).toService(service));
    }
}
