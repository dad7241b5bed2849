import * as React from '@theia/core/shared/react';
import { layoutRequestOf } from '../../common/diagram/box-size';
import { Diagram, DiagramEdge, DiagramNode } from '../../common/diagram/diagram';
import { Layout } from '../../common/diagram/geometry';
import { Scene, sceneOf } from '../../common/diagram/scene';
import { pageRuler } from './diagram-look';
import { LayoutThread } from './layout-thread';

interface LaidOut<Node extends DiagramNode, Edge extends DiagramEdge> {
    /** While a diagram waits for its layout, this is the scene of an earlier one. */
    scene?: Scene<Node, Edge>;
    isBusy: boolean;
    /** A sentence that says why there is no scene. */
    failure?: string;
}

/** Has a diagram laid out in a thread. It is laid out again only if its boxes or arrows have changed. */
export function useScene<Node extends DiagramNode, Edge extends DiagramEdge>(diagram: Diagram<Node, Edge>): LaidOut<Node, Edge> {
    const [thread] = React.useState(() => new LayoutThread());
    const ruler = React.useMemo(pageRuler, [diagram.key]);
    const request = React.useMemo(() => layoutRequestOf(diagram, ruler), [diagram, ruler]);
    const wanted = React.useMemo(() => JSON.stringify(request), [request]);
    const [done, setDone] = React.useState<{ wanted: string; diagram: Diagram<Node, Edge>; result: Layout | string }>();
    React.useEffect(() => () => thread.dispose(), [thread]);
    React.useEffect(() => thread.run(request, result => setDone({ wanted, diagram, result })), [wanted]);
    const isBusy = done?.wanted !== wanted;
    const last = React.useRef<{ done: typeof done; diagram: Diagram<Node, Edge> }>();
    const shown = !isBusy ? diagram : last.current && last.current.done === done ? last.current.diagram : done?.diagram;
    last.current = shown && { done, diagram: shown };
    const result = done?.result;
    const scene = React.useMemo(
        () => (shown && typeof result === 'object' ? sceneOf(shown, result) : undefined),
        [shown, result]
    );
    return { scene, isBusy, failure: !isBusy && typeof result === 'string' ? result : undefined };
}
