import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";

/** What the link does to the replies that cross it. */
export type Fault = "none" | "lose-next-reply" | "reset" | { readonly delayMs: number };

export interface FaultyLink {
  readonly url: string;
  /** The port on loopback that the link leads to. A restarted service has a new one. */
  targetPort: number;
  fault: Fault;
  close(): Promise<void>;
}

/**
 * A TCP relay that misbehaves on demand. Requests always get through, which is the hard case: the
 * work is done, and the caller does not know.
 */
export async function openFaultyLink(targetPort: number): Promise<FaultyLink> {
  const sockets = new Set<Socket>();

  const server = createServer((caller) => {
    const target = connect(link.targetPort, "127.0.0.1");
    for (const [socket, other] of [
      [caller, target],
      [target, caller],
    ] as const) {
      sockets.add(socket.setNoDelay());
      socket.on("error", () => other.destroy());
      socket.on("close", () => {
        sockets.delete(socket);
        other.destroySoon();
      });
    }
    caller.pipe(target);
    target.on("data", (chunk) => relay(chunk, target, caller));
  });

  function relay(chunk: Buffer, target: Socket, caller: Socket): void {
    const { fault } = link;
    if (fault === "none") {
      caller.write(chunk);
    } else if (typeof fault === "object") {
      // Pausing keeps later chunks behind this one.
      target.pause();
      setTimeout(() => caller.write(chunk, () => target.resume()), fault.delayMs).unref();
    } else {
      if (fault === "lose-next-reply") link.fault = "none";
      if (!caller.destroyed) caller.resetAndDestroy();
      target.destroy();
    }
  }

  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = server.address();
  const link: FaultyLink = {
    url: `http://127.0.0.1:${typeof address === "object" ? address?.port : address}`,
    targetPort,
    fault: "none",
    async close() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), "close");
    },
  };
  return link;
}
