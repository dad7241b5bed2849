import { addressOfImage, SVG_TYPE } from '@ecb/core/lib/browser';
import { ToolButton } from '@ecb/core/lib/browser/diagram/diagram-bar';
import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { describeBytes, nextZoom, Size, zoomToFit } from '../../common/image-size';

/** The room that stays free around a fitted image, in pixels. */
const MARGIN = 32;
/** From this zoom on, pixels are drawn as sharp squares. */
const SHARP_ZOOM = 3;

export interface ImageViewProps {
    name: string;
    /** The image, or a sentence on why it cannot be read. It is missing while the file loads. */
    image?: Blob | string;
    /** The size to use in place of the one that the browser finds. */
    size?: Size;
    /** Shows the file as text, which is offered for an image that cannot be shown. */
    openAsText?: () => void;
}

/** An image on a chequered ground, with its size and a zoom. It is always an `img` element, in which an SVG can run no script. */
export function ImageView({ name, image, size: givenSize, openAsText }: ImageViewProps): React.ReactElement {
    const blob = typeof image === 'string' ? undefined : image;
    const address = useAddress(blob);
    const stage = React.useRef<HTMLDivElement>(null);
    const room = useRoom(stage);
    const [foundSize, setFoundSize] = React.useState<Size>();
    const [broken, setBroken] = React.useState<string>();
    const [chosenZoom, setChosenZoom] = React.useState<number>();
    const problem = typeof image === 'string' ? image : address && broken === address && 'It is damaged, or is no image.';
    const size = problem ? undefined : foundSize && (givenSize ?? foundSize);
    const zoom = chosenZoom ?? (size && room ? zoomToFit(size, room) : 1);
    const centre = React.useRef({ x: 0.5, y: 0.5 });

    const zoomTo = (next: number | undefined): void => {
        const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = stage.current!;
        centre.current = { x: (scrollLeft + clientWidth / 2) / scrollWidth, y: (scrollTop + clientHeight / 2) / scrollHeight };
        setChosenZoom(next);
    };
    // What was in the middle of the window stays there.
    React.useLayoutEffect(() => {
        const { scrollWidth, scrollHeight, clientWidth, clientHeight } = stage.current!;
        stage.current!.scrollTo(
            centre.current.x * scrollWidth - clientWidth / 2,
            centre.current.y * scrollHeight - clientHeight / 2
        );
    }, [chosenZoom]);
    // React's own listener for the wheel is passive, and so could not keep the browser from zooming the whole page.
    React.useEffect(() => {
        const node = stage.current!;
        const onWheel = (event: WheelEvent): void => {
            if (event.ctrlKey || event.metaKey) {
                event.preventDefault();
                const factor = 2 ** (-Math.max(-50, Math.min(50, event.deltaY)) / 100);
                zoomTo(nextZoom(zoom, factor > 1 ? 1 : -1) === zoom ? zoom : zoom * factor);
            }
        };
        node.addEventListener('wheel', onWheel, { passive: false });
        return () => node.removeEventListener('wheel', onWheel);
    }, [zoom]);

    const tools = [
        { icon: 'zoom-out', label: 'Zoom Out', keyName: '-', onClick: () => zoomTo(nextZoom(zoom, -1)) },
        { icon: 'zoom-in', label: 'Zoom In', keyName: '+', onClick: () => zoomTo(nextZoom(zoom, 1)) },
        { icon: 'screen-full', label: 'Fit to Window', keyName: '0', onClick: () => zoomTo(undefined) },
        { icon: 'screen-normal', label: 'Actual Size', keyName: '1', onClick: () => zoomTo(1) }
    ];
    const onKeyDown = ({ key, ctrlKey, metaKey, altKey }: React.KeyboardEvent): void => {
        if (size && !ctrlKey && !metaKey && !altKey) {
            tools.find(({ keyName }) => keyName === (key === '=' ? '+' : key))?.onClick();
        }
    };
    const facts = size && blob && [`${round(size.width)} × ${round(size.height)} pixels`, describeBytes(blob.size)];
    return (
        <div className="ecb-image-view" onKeyDown={onKeyDown}>
            <div className="ecb-diagram-bar">
                <span role="status">{facts && [...facts, `${Math.max(1, Math.round(zoom * 100))}%`].join(' · ')}</span>
                <span className="ecb-diagram-gap" />
                {tools.map(tool => (
                    <ToolButton key={tool.label} {...tool} isDisabled={!size} />
                ))}
            </div>
            <div ref={stage} className="ecb-image-stage" role="group" aria-label={`Image ${name}`} tabIndex={0}>
                {problem ? (
                    <div role="alert">
                        <span className={codicon('warning')} aria-hidden />
                        <p>{`${name} cannot be shown. ${problem}`}</p>
                        {blob && openAsText && (
                            <button className="theia-button secondary" onClick={openAsText}>
                                Open as Text
                            </button>
                        )}
                    </div>
                ) : (
                    address && (
                        <img
                            src={address}
                            alt={name}
                            draggable={false}
                            hidden={!size}
                            className={zoom >= SHARP_ZOOM && blob?.type !== SVG_TYPE ? 'ecb-image-sharp' : undefined}
                            style={size && { width: size.width * zoom, height: size.height * zoom }}
                            onLoad={({ currentTarget: { naturalWidth, naturalHeight } }) =>
                                // Firefox gives no size for an SVG that names none. These are the defaults of CSS.
                                setFoundSize({ width: naturalWidth || 300, height: naturalHeight || 150 })
                            }
                            onError={() => setBroken(address)}
                        />
                    )
                )}
            </div>
        </div>
    );
}

/** Gives the focus to the image inside a node, so that the keys scroll and zoom it. */
export function focusImageIn(node: HTMLElement): void {
    (node.querySelector<HTMLElement>('.ecb-image-stage') ?? node).focus();
}

function round(length: number): number {
    return Math.round(length * 100) / 100;
}

function useAddress(blob: Blob | undefined): string | undefined {
    const [address, setAddress] = React.useState<string>();
    React.useEffect(() => {
        if (blob?.type === SVG_TYPE) {
            let isCurrent = true;
            void addressOfImage(blob).then(found => isCurrent && setAddress(found));
            return () => void (isCurrent = false);
        }
        const created = blob && URL.createObjectURL(blob);
        setAddress(created);
        return () => void (created && URL.revokeObjectURL(created));
    }, [blob]);
    return address;
}

function useRoom(stage: React.RefObject<HTMLElement>): Size | undefined {
    const [room, setRoom] = React.useState<Size>();
    React.useEffect(() => {
        const node = stage.current!;
        const observer = new ResizeObserver(
            () => node.offsetWidth > 0 && setRoom({ width: node.offsetWidth - MARGIN, height: node.offsetHeight - MARGIN })
        );
        observer.observe(node);
        return () => observer.disconnect();
    }, [stage]);
    return room;
}
