// Decoding and converting at a usual size and at ten times its pixels.
import { findModule } from "../src/modules/find.ts";
import { convert } from "../workbench/cli/image/convert.ts";
import { decodePicture } from "../workbench/cli/image/decode.ts";
import { targetFor } from "../workbench/cli/image/target.ts";
import { jpeg, painted, pngOf } from "../tests/workbench/cli/image/pictures.ts";

for (const [width, height] of [[1280, 960], [4048, 3036]]) {
  const picture = painted(width, height, (x: number, y: number) => [x, y, x * y >> 9]);
  const files = { PNG: pngOf(picture), JPEG: await jpeg(picture) };
  for (const [format, file] of Object.entries(files)) {
    for (const id of ["ABG128064A15", "AFS480234TG"]) {
      const target = targetFor(findModule(id));
      const name = `${width}x${height} ${format} for ${id}`;
      Deno.bench(
        { name, n: 3, warmup: 1 },
        async () => void convert(await decodePicture(file), target),
      );
    }
  }
}
