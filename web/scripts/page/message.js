// The one message of the page. It floats at the foot of the window, where it moves nothing.

import { asSentence } from "../labels.js";
import { element } from "./controls.js";

const message = element("p", {
  class: "notice floating",
  role: "alert",
  lang: "en",
  title: "Click to close",
});
message.onclick = () => message.remove();
addEventListener("keydown", ({ key }) => key === "Escape" && message.remove());

/**
 * An empty clause takes the last message back.
 * @param {string} clause
 */
export function tell(clause) {
  if (!clause) return message.remove();
  message.textContent = asSentence(clause);
  document.body.append(message);
}
