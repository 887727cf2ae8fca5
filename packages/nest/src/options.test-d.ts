// Each set of options is one object type, so a program can read it and extend it.
import type { RouteOptions, ServerOptions } from "@turnout/core/http";
import { ResultOptions, TurnoutModule, type TurnoutAsyncOptions } from "@turnout/nest";

type RootOptions = NonNullable<Parameters<typeof TurnoutModule.forRoot>[0]>;
type OwnOptions = Parameters<typeof ResultOptions>[0];

export interface AppOptions extends RootOptions {
  readonly name: string;
}
export interface PageOptions extends OwnOptions {
  readonly name: string;
}
export const hooks = async (root: RootOptions, own: OwnOptions, later: TurnoutAsyncOptions) => [
  root.onError,
  own.onError,
  (await later.useFactory()).onError,
];

declare const server: ServerOptions<{ id: string }>;
declare const route: RouteOptions<{ id: string }>;
TurnoutModule.forRoot(server);
ResultOptions(route);
TurnoutModule.forRoot({ delegate: Boolean(process.env.DELEGATE) });
TurnoutModule.forRootAsync({ useFactory: () => ({ delegate: true, toException: () => ({}) }) });
// @ts-expect-error No such option.
TurnoutModule.forRoot({ onErorr: String });
