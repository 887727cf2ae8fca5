packages:
  - packages/*
  - apps/*
  - suites/*
  - tooling/*

catalog:
  "@electric-sql/pglite": "^0.6.3"
  "@hono/node-server": "^1.19.20"
  "@opentelemetry/api": "~1.9.1"
  "@opentelemetry/sdk-metrics": "^2.0.0"
  "@opentelemetry/sdk-trace-node": "^2.12.1"
  "@types/chai": "^5.2.0"
  "@types/express": "^5.0.6"
  "@types/node": "^20.19.43"
  "autocannon": "^8.0.0"
  "chai": "^6.3.0"
  "esbuild": "^0.28.2"
  "eslint": "^10.17.0"
  "express": "^5.3.0"
  "fast-check": "^4.11.0"
  "fastify": "^5.12.10"
  "hono": "^4.13.27"
  "http-errors": "^2.0.0"
  "ioredis": "^6.2.0"
  "jest": "^30.5.0"
  "pino": "^10.4.0"
  "playwright-core": "^1.66.0"
  "redis": "^6.4.0"
  "typescript": "~6.0.3"
  "typescript-eslint": "^8.76.0"
  "undici": "^7.30.0"
  "valibot": "^1.6.0"
  "vitest": "^4.1.0"
  "zod": "^4.6.7"

# Their binaries come as ordinary optional packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@apollo/protobufjs"
  - "@parcel/watcher"
  - "@scarf/scarf"
  - esbuild
  - msgpackr-extract
  - msw
  - unrs-resolver

# Satellites name core as a plain semver peer, which must resolve to this workspace.
linkWorkspacePackages: true
# Lets scripts set variables the same way on Windows.
shellEmulator: true
updateNotifier: false
