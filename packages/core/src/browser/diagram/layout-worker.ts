import { LayoutRequest } from '../../common/diagram/geometry';
import { layeredLayout } from '../../common/diagram/layered-layout';

self.onmessage = ({ data }: MessageEvent<LayoutRequest>) => self.postMessage(layeredLayout(data));
