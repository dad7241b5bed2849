import { HUES } from '@ecb/core/lib/common/diagram/category-hues';
import type { Survey } from '@ecb/index/lib/model/overview';
import { counted } from '@ecb/index/lib/support/wording';
import { URI } from '@theia/core';
import * as React from '@theia/core/shared/react';
import { percentage, roundedCount } from '../../common/overview-wording';
import { OverviewLinks } from '../overview-links';
import { Link } from './section';

/** A language has the same hue here as on the map. */
function languageColour(rank: number): string {
    return rank < HUES.length ? `oklch(0.68 0.13 ${HUES[rank]})` : 'oklch(0.65 0 0)';
}

interface Props {
    tree: URI;
    languages: Survey['languages'];
    links: OverviewLinks;
}

/** A bar that shows each language's share of the lines, with a legend that leads to the map. */
export function Languages({ tree, languages, links }: Props): React.ReactNode {
    const total = languages.reduce((sum, { lines }) => sum + lines, 0);
    return (
        <div role="group" aria-label="Languages" className="ecb-overview-languages">
            <div aria-hidden>
                {languages.map(({ id, lines }, at) => (
                    <span key={id} style={{ flexGrow: lines, background: languageColour(at) }} />
                ))}
            </div>
            <ul>
                {languages.map(({ id, name, files, lines }, at) => (
                    <li key={id}>
                        <Link
                            hint={`${counted(lines, 'line')} in ${counted(files, 'file')}. Show on the map`}
                            onFollow={() => links.leaveFor('ecb.map.treemap', tree, { colouring: 'language' })}
                        >
                            <i style={{ background: languageColour(at) }} />
                            {name}{' '}
                            <small>
                                {percentage(lines, total)} · {roundedCount(lines)}
                            </small>
                        </Link>
                    </li>
                ))}
            </ul>
        </div>
    );
}
