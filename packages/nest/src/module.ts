import { Module } from "@nestjs/common";
import type { DynamicModule, InjectionToken, ModuleMetadata, Provider } from "@nestjs/common";
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from "@nestjs/core";
import type { DelegateOptions, ServerOptions } from "@turnout/core/http";
import { checkOptions, trySync } from "@turnout/core/integration";
import { sendSuccessesOn } from "./exchange.js";
import { problemFilter } from "./filters.js";
import { openResultsIn, type Resolve, type Schema } from "./graphql.js";
import { enhanceHandlers, providersIn } from "./handlers.js";
import { apps, openResultsInPipeline } from "./pipeline.js";
import type { NestRequest } from "./platform.js";
import { senderThrough } from "./sender.js";
import { Settings } from "./settings.js";

/** An option that does not apply, with or without `delegate`, throws at start-up. */
type ModuleOptions<Request> = ServerOptions<Request> &
  DelegateOptions<Request> & {
    /** With `true`, no filter is installed, and a failure is thrown as an `HttpException`. */
    readonly delegate?: boolean | undefined;
  };

/** Options that are made from other providers, such as the app's configuration. */
export interface TurnoutAsyncOptions<Request = NestRequest> {
  /** The modules that export those providers. */
  readonly imports?: ModuleMetadata["imports"];
  /** The providers that `useFactory` receives. */
  readonly inject?: readonly InjectionToken[] | undefined;
  /** Makes the options. */
  readonly useFactory: (
    ...injected: never[]
  ) => ModuleOptions<Request> | PromiseLike<ModuleOptions<Request>>;
}

const OPTIONS = "TurnoutOptions";

const installed = new WeakSet<ApplicationConfig>();

/** Lets every handler return results. Failures become problem details, unless `delegate` is set. */
export class TurnoutModule {
  static {
    Module({})(this);
  }

  /**
   * For the root module's `imports`. Pass the platform's request type to type it in the hooks.
   *
   * @example
   * imports: [TurnoutModule.forRoot({ statusByKind: { validation: 400 } })]
   */
  static forRoot<Request = NestRequest>(options: ModuleOptions<Request> = {}): DynamicModule {
    return TurnoutModule.forRootAsync({ useFactory: () => options });
  }

  /** `forRoot`, with options built from other providers. */
  static forRootAsync<Request = NestRequest>(options: TurnoutAsyncOptions<Request>): DynamicModule {
    const { imports = [], inject = [], useFactory } = options;
    const providers: Provider[] = [
      { provide: OPTIONS, inject: [...inject], useFactory },
      {
        provide: "TurnoutInstallation",
        inject: [OPTIONS, ApplicationConfig, HttpAdapterHost, ModulesContainer],
        useFactory: install,
      },
    ];
    return { module: TurnoutModule, imports, providers };
  }
}

/** Runs as providers are made, which is before Nest binds any handler or adds any global filter. */
function install(
  { delegate = false, ...options }: ModuleOptions<NestRequest> = {},
  config: ApplicationConfig,
  host: HttpAdapterHost,
  modules: ModulesContainer,
) {
  if (installed.has(config)) {
    throw new TypeError(
      "Import TurnoutModule once, in the root module. Elsewhere use @ResultOptions",
    );
  }
  installed.add(config);
  checkOptions({ delegate }, { delegate: "boolean" });
  const settings = new Settings(senderThrough(host), options, delegate);
  // The first to be added is the last to be asked.
  if (settings.responder) config.addGlobalFilter(problemFilter(settings.responder, host));
  enhanceHandlers(modules, settings, host);
  openResultsInPipeline();

  return {
    onModuleInit() {
      // A testing module has no adapter until now, and a microservice never has one.
      if (host.httpAdapter) sendSuccessesOn(host.httpAdapter);
      for (const { instance } of providersIn(modules)) {
        if (instance instanceof Object) apps.set(instance, settings);
      }
    },
    onApplicationBootstrap() {
      // Found by name, since @nestjs/graphql need not be installed.
      const named = <T>(name: string) =>
        providersIn(modules).flatMap((one) => (one.name === name ? [one.instance as T] : []));
      const fallback = named<{ fieldResolver?: Resolve }>("GqlModuleOptions")[0]?.fieldResolver;
      for (const schemaHost of named<{ schema: Schema }>("GraphQLSchemaHost")) {
        const schema = trySync(() => schemaHost.schema);
        if (schema.ok) openResultsIn(schema.value, settings, fallback);
      }
    },
  };
}
