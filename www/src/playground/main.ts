import { readCourse } from "../offline/course.ts";
import { extendMenu } from "../offline/menu.ts";
import { keepOffline } from "../offline/updates.ts";
import { Playground } from "./playground.ts";

const playground = new Playground();
const { desk } = playground;
try {
  playground.course = readCourse(document);
} catch (error) {
  desk.notify((error as Error).message);
}
extendMenu(playground);
document.body.append(playground);
keepOffline((run) => desk.notify("A new version of Weir is ready.", { label: "Reload", run }));
