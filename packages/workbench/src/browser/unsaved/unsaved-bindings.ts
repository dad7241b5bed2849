import { provide, provideProxy } from '@ecb/core/lib/browser';
import { CommandContribution, MenuContribution } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { interfaces } from '@theia/core/shared/inversify';
import { JOURNAL_SERVER_PATH, JournalServer } from '../../common/unsaved/journal-protocol';
import { JournalKeeper } from './journal-keeper';
import { JournalStores } from './journal-stores';
import { TextOffers } from './text-offers';
import { TextRestorer } from './text-restorer';
import { UnsavedText } from './unsaved-text';

export function bindUnsavedText(bind: interfaces.Bind): void {
    provideProxy(bind, JournalServer, JOURNAL_SERVER_PATH);
    provide(bind, [JournalStores, JournalKeeper, TextRestorer]);
    provide(bind, [TextOffers], CommandContribution, MenuContribution);
    provide(bind, [UnsavedText], FrontendApplicationContribution);
}
