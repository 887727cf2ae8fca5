import { Module } from "@nestjs/common";
import type { DynamicModule, InjectionToken, ModuleMetadata, Provider } from "@nestjs/common";
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from "@nestjs/core";
import type { ServerOptions } from "@turnout/core/http";
import { trySync } from "@turnout/core/integration";
import { sendSuccessesOn } from "./exchange.js";
import { ProblemFilter } from "./filters.js";
import { openResultsIn, type Schema } from "./graphql.js";
import { enhanceHandlers } from "./handlers.js";
import type { NestRequest } from "./platform.js";
import { Settings } from "./settings.js";

/** Options that are made from other providers, such as the app's configuration. */
export interface TurnoutAsyncOptions<Request = NestRequest> {
  /** The modules that export those providers. */
  readonly imports?: ModuleMetadata["imports"];
  /** The providers that `useFactory` receives. */
  readonly inject?: readonly InjectionToken[] | undefined;
  /** Makes the options. */
  readonly useFactory: (
    ...injected: never[]
  ) => ServerOptions<Request> | PromiseLike<ServerOptions<Request>>;
}

const OPTIONS = "TurnoutOptions";

const installed = new WeakSet<ApplicationConfig>();

/** Lets every handler of an app return results, and answers every failure with problem details. */
export class TurnoutModule {
  static {
    Module({})(this);
  }

  /**
   * For the root module's `imports`. Name the platform's request type to have it in the hooks.
   *
   * @example
   * imports: [TurnoutModule.forRoot({ statusByKind: { validation: 400 } })]
   */
  static forRoot<Request = NestRequest>(options: ServerOptions<Request> = {}): DynamicModule {
    return TurnoutModule.forRootAsync({ useFactory: () => options });
  }

  /** `forRoot`, with options that other providers decide. */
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
  options: ServerOptions<NestRequest>,
  config: ApplicationConfig,
  host: HttpAdapterHost,
  modules: ModulesContainer,
) {
  if (installed.has(config)) {
    throw new TypeError("Import TurnoutModule once, in the root module. Others use ResultOptions");
  }
  installed.add(config);
  const settings = Settings.ofApp(host, options);
  // The first to be added is the last to be asked.
  config.addGlobalFilter(new ProblemFilter(settings, host));
  enhanceHandlers(modules, settings, host);

  return {
    onModuleInit() {
      // A testing module has no adapter until now, and a microservice never has one.
      if (host.httpAdapter) sendSuccessesOn(host.httpAdapter);
    },
    onApplicationBootstrap() {
      for (const schema of graphQlSchemas(modules)) openResultsIn(schema, settings);
    },
  };
}

/** Found by name, since @nestjs/graphql need not be installed. */
function graphQlSchemas(modules: ModulesContainer): Schema[] {
  return [...modules.values()]
    .flatMap(({ providers }) => [...providers.values()])
    .filter(({ name }) => name === "GraphQLSchemaHost")
    .flatMap(({ instance }) => trySync(() => (instance as { schema: Schema }).schema).unwrapOr([]));
}
