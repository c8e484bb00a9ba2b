import { drawFlat } from './flat';
import type { Drawing, Scene } from './scene';
import { drawSolid } from './solid';

export function draw(scene: Scene): Drawing {
  return scene.figure.axes.length === 3 ? drawSolid(scene) : drawFlat(scene);
}
