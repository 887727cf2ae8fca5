// One file for the cases of every rule, so that they share a program. To run one: -t <rule>.
import.meta.glob("./rules/*.ts", { eager: true });
