import {
  drawFlows,
  FlowError,
  toMarkdown,
  updateComments,
  updateMarkdown,
  type FileUpdate,
  type Flow,
  type FlowFault,
} from "@turnout/flow";
import { expectTypeOf } from "vitest";

const flows = drawFlows(["src"], { all: undefined, project: undefined, config: undefined });
expectTypeOf(flows).toEqualTypeOf<Flow[]>();
expectTypeOf(toMarkdown(flows)).toBeString();
expectTypeOf(updateMarkdown("flows.md", flows, { check: undefined })).toEqualTypeOf<FileUpdate>();
expectTypeOf(updateComments([], { all: true, check: true })).toEqualTypeOf<FileUpdate[]>();
expectTypeOf<FlowError["faults"]>().toEqualTypeOf<readonly FlowFault[]>();

// @ts-expect-error paths come as a list
drawFlows("src");
// @ts-expect-error drawing writes nothing, so there is nothing to check
drawFlows(["src"], { check: true });
