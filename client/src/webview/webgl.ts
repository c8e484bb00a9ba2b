// Paints the surfaces of a picture in space with three.js, with the same camera as the SVG layers.
import {
  AmbientLight,
  BufferGeometry,
  DirectionalLight,
  DoubleSide,
  Group,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  OrthographicCamera,
  Scene as World,
  Vector3,
  WebGLRenderer,
  type Material,
} from 'three';
import { cameraOf, worldOf } from '../../../server/src/picture/drawing/space/camera';
import type { Scene } from '../../../server/src/picture/drawing/scene';
import { batchesOf, surfacesOf, type Surface } from '../../../server/src/picture/drawing/space/surfaces';
import type { Point } from '../../../server/src/picture/shapes/frame';

export interface SurfacePainter {
  readonly canvas: HTMLCanvasElement;
  /** False while the graphics context is lost. */
  paint(scene: Scene): boolean;
}

/** The frame fits the unit ball, so the camera is outside it. */
const CAMERA_DISTANCE = 2;
/** The far side shows through the near one, so each needs less than the whole opacity. */
const LAYER_SHARE = 0.62;
const ORDERS = { farPlane: 0, set: 1, lit: 2, plane: 3, best: 4 };

/** Undefined where there is no WebGL. */
export function createSurfacePainter(onContextChange: () => void): SurfacePainter | undefined {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('webgl2', { alpha: true, antialias: true });
  if (!context) return undefined;
  const renderer = new WebGLRenderer({ canvas, context, alpha: true });
  for (const name of ['webglcontextlost', 'webglcontextrestored'])
    canvas.addEventListener(name, onContextChange);

  const camera = new OrthographicCamera();
  const light = new DirectionalLight('white', 4);
  light.position.set(-0.45, 0.6, 0.66 - CAMERA_DISTANCE);
  const group = new Group();
  const world = new World().add(group, camera.add(light), new AmbientLight('white', 1.2));
  let built: { scene: Scene; parts: Part[] } | undefined;

  function partsFor(scene: Scene): Part[] {
    const { figure, highlight, palette } = scene;
    if (
      built?.scene.figure === figure &&
      built.scene.picture.best === scene.picture.best &&
      built.scene.highlight === highlight &&
      built.scene.palette === palette
    )
      return built.parts;
    for (const { mesh } of built?.parts ?? []) {
      mesh.geometry.dispose();
      mesh.material.dispose();
    }
    built = { scene, parts: partsOf(scene) };
    group.clear();
    for (const { mesh } of built.parts) group.add(mesh);
    return built.parts;
  }

  return {
    canvas,
    paint(scene) {
      if (context.isContextLost()) return false;
      const { up, toViewer, centre, scale, facing } = cameraOf(scene);
      const { width, height } = scene.size;
      for (const { mesh, surface } of partsFor(scene)) {
        const isFar = surface.kind === 'plane' && facing(surface.normal ?? toViewer) < 0;
        mesh.renderOrder = ORDERS[isFar ? 'farPlane' : surface.kind];
      }
      [camera.left, camera.right] = [-centre[0] / scale, (width - centre[0]) / scale];
      [camera.top, camera.bottom] = [centre[1] / scale, (centre[1] - height) / scale];
      camera.position.fromArray(toViewer).multiplyScalar(CAMERA_DISTANCE);
      camera.up.fromArray(up);
      camera.lookAt(0, 0, 0);
      camera.updateProjectionMatrix();
      renderer.setDrawingBufferSize(width, height, devicePixelRatio);
      renderer.render(world, camera);
      return true;
    },
  };
}

interface Part {
  readonly mesh: Mesh<BufferGeometry, Material>;
  /** The first of the like surfaces that the mesh holds. */
  readonly surface: Surface;
}

function partsOf(scene: Scene): Part[] {
  const toWorld = worldOf(scene.figure);
  const keyOf = ({ kind, opacity, rows }: Surface) => [opacity, kind === 'plane' ? rows : ''];
  return batchesOf(surfacesOf(scene), keyOf).map((batch) => {
    const [surface] = batch;
    const points = batch.flatMap(trianglesOf).map((point) => new Vector3().fromArray(toWorld(point)));
    const look = {
      color: surface.colour,
      opacity: surface.opacity,
      transparent: true,
      depthWrite: false,
      side: DoubleSide,
    };
    const material =
      surface.kind === 'set'
        ? new MeshLambertMaterial({ ...look, opacity: LAYER_SHARE * surface.opacity, flatShading: true })
        : new MeshBasicMaterial(look);
    return { mesh: new Mesh(new BufferGeometry().setFromPoints(points), material), surface };
  });
}

/** Anticlockwise from outside, which is how three.js knows to paint the far side first. */
function trianglesOf({ corners, normal = [0, 0, 0] }: Surface): Point[] {
  const vector = (point: Point) => new Vector3().fromArray(point);
  const [first, ...others] = corners;
  return others.slice(1).flatMap((third, k) => {
    const turn = vector(others[k])
      .sub(vector(first))
      .cross(vector(third).sub(vector(first)));
    return turn.dot(vector(normal)) < 0 ? [first, third, others[k]] : [first, others[k], third];
  });
}
