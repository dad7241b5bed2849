import { visibleText } from '@ecb/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { Scene } from '../../common/treemap/scene';

/** Says what the colours and the stripes mean, and how large the zoomed place is. */
export function MapLegend({ scene }: { scene: Scene | undefined }): React.ReactElement {
    const { title, entries = [] } = scene?.colouring.legend ?? {};
    return (
        <div className="ecb-treemap-legend">
            {scene && <span className="ecb-treemap-size">{scene.subtitle}</span>}
            <ul aria-label="Legend">
                {entries.length > 0 && <li>{title}:</li>}
                {entries.map(({ label, colour }, index) => (
                    <li key={index}>
                        <i style={{ backgroundColor: colour }} />
                        {visibleText(label)}
                    </li>
                ))}
                {scene?.stripes && (
                    <li>
                        <i
                            className="ecb-treemap-striped"
                            style={{ backgroundColor: scene.stripes.colour }}
                            role="img"
                            aria-label="Striped"
                        />
                        {scene.stripes.label}
                    </li>
                )}
            </ul>
        </div>
    );
}
