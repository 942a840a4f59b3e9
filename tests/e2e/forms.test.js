// The rules that hold for every form and dialog.
import assert from "node:assert/strict";
import { test } from "node:test";
import { tour } from "./support/tour.js";
import { until } from "./support/until.js";
import { AppWindow, Key } from "./support/window.js";
import { wordsOf } from "./support/words.js";

const words = wordsOf("en");
const FIELDS = "dialog input[name]:not([type=radio], [readonly]), dialog select, dialog textarea";
const NEW_PASSWORD = "Quiet Harbour Lamp 7";

const focusedField = (window) => window.run(() => document.activeElement.name);
const valuesIn = (window) => window.run((all) => [...document.querySelectorAll(all)].map((it) => it.value), FIELDS);
const namesOf = (window, selector) =>
  window.run((all) => [...document.querySelectorAll(all)].map((it) => it.name), selector);
const focus = (window, name) => window.run((name) => document.querySelector(`dialog [name="${name}"]`).focus(), name);

async function assertTabGoesFromFieldToField(window, stop) {
  const [first, ...rest] = await namesOf(window, FIELDS);
  await focus(window, first);
  for (const name of rest) {
    await window.press(Key.Tab);
    assert.equal(await focusedField(window), name, stop);
  }
}

async function assertNoKeyLosesWhatIsTyped(window, stop, field) {
  await focus(window, field);
  await window.type("7");
  const typed = await valuesIn(window);
  const system = (keys) => () => window.computer.output("xdotool", ["key", keys]);
  const cancelByKey = async () => {
    await window.run((cancel) => cancel.focus(), await window.find("button", words("cancel")));
    await window.press(Key.Enter);
  };
  for (const strayKey of [() => window.press(Key.Escape), system("ctrl+w"), system("ctrl+q"), cancelByKey]) {
    await strayKey();
    await until(`the question at ${stop}`, () => window.has(".leave-question :focus"));
    await window.press(Key.Escape);
    await until(`the form at ${stop}`, () => window.has("dialog[open]:not(:has(.leave-question)) :focus"));
    assert.deepEqual(await valuesIn(window), typed, stop);
  }
  await focus(window, field);
  await window.press(Key.Backspace);
}

test("every dialog of the tour can be filled by keys, and loses nothing to one", async (t) => {
  const [dialogs, forms] = [[], []];
  await tour(t, {}, async (stop, window) => {
    if (!(await window.has("dialog[open]:not(:has(.leave-question))"))) return;
    dialogs.push(stop);
    assert.ok(await window.has("dialog :focus"), `${stop} does not have the focus`);
    const [firstFault] = await namesOf(window, "dialog [aria-invalid=true]");
    if (firstFault) await until(`the first fault at ${stop}`, async () => (await focusedField(window)) === firstFault);
    const [field] = await namesOf(window, "dialog input[name]:read-write, dialog textarea");
    if (!field) return;
    forms.push(stop);
    await assertTabGoesFromFieldToField(window, stop);
    await assertNoKeyLosesWhatIsTyped(window, stop, field);
  });
  assert.ok(dialogs.length > 35 && forms.length > 15, `${dialogs.length} dialogs, of which ${forms.length} forms`);
});

test("a password manager changes the password, and the keyboard can still reveal it", async (t) => {
  const { domain, window } = await AppWindow.signedIn(t, "healthy");
  await window.go("Password");
  await window.click("Change password");
  await window.press(Key.Escape);
  await window.dialogCloses();

  await window.click("Change password");
  const keys = [domain.personas.healthy.password, NEW_PASSWORD, NEW_PASSWORD].join("\t");
  window.computer.output("xdotool", ["type", keys]);
  const hidden = () => namesOf(window, "[type=password]");
  await until("the typing", async () => (await window.valueOf("repeatPassword")) === NEW_PASSWORD);
  assert.equal((await hidden()).length, 3);
  while ((await window.focusedName()) !== "Show passwords") await window.press(Key.Tab);
  await window.press(Key.Space);
  assert.deepEqual(await hidden(), []);
  await window.press(Key.Enter);
  await window.shows("Your password is changed.");
  assert.equal((await domain.stored("healthy")).password, NEW_PASSWORD);
});

test("closing the window during a change waits for its outcome, and closes when the user insists", async (t) => {
  const { computer, domain, window } = await AppWindow.signedIn(t, "healthy");
  await window.go("Password");
  await window.click("Change password");
  await window.fill("currentPassword", "wrong");
  for (const field of ["newPassword", "repeatPassword"]) await window.fill(field, NEW_PASSWORD);
  await domain.control("POST", "faults", { path: "/admin/v1/MePasswordChanger", effect: { delay: { ms: 2000 } } });
  await window.press(Key.Enter);
  await computer.closeWindow();
  await window.shows("still waiting for the answer", "That isn’t your current password.");
  await until("the field's focus", async () => (await focusedField(window)) === "currentPassword");
  computer.output("xdotool", ["type", "again"]);
  await until("the wrong password to be replaced", async () => (await window.valueOf("currentPassword")) === "again");

  await computer.closeWindow();
  await window.shows("Discard what you have entered?");
  computer.output("xdotool", ["key", "Tab", "Return"]);
  await until("the end", () => !computer.processesOf(window.driver).some(({ name }) => name === "selfdesk"));
});

test("Enter in a dialog's search box only searches", async (t) => {
  const { domain, window } = await AppWindow.signedIn(t, "healthy");
  await window.go("Access");
  await window.click("Request a group");
  await window.click("Design Tools");
  await window.fill("justification", "For work");
  await window.fill(words("request-group.search"), "Travel");
  await window.press(Key.Enter);
  await until("the search", async () => !(await window.text("dialog [role=radiogroup]")).includes("Design"));
  assert.deepEqual(await domain.writes(), []);
});

test("a secret that is shown once stays until it is copied or given up", async (t) => {
  const { computer, window } = await AppWindow.signedIn(t, "developer");
  await window.go("Cloud credentials");
  await window.click(words("new-secret-key"));
  await window.click("Create");
  await window.shows(words("secret-shown-once"));
  for (const leave of [() => window.press(Key.Escape), () => window.click("Done"), () => computer.closeWindow()]) {
    await leave();
    await window.click("Go back");
  }
  await computer.handOver([computer.write("me.json", '{"id": "1", "userName": "someone"}')]);
  await window.shows("The file wasn’t opened", words("secret-shown-once"));
  await window.click("Copy");
  await window.shows("Copied");
  await window.press(Key.Escape);
  await window.dialogCloses();
});

test("security questions show every mistake at once, and an input method's answer as it is composed", async (t) => {
  const { computer, domain, window } = await AppWindow.signedIn(t, "new-starter");
  await window.go("Security questions");
  await window.click("Set questions");
  await window.choose("question-0", "FirstCar");
  assert.ok(!(await window.has("[name=question-1] [value=FirstCar]")), "a chosen question is offered again");
  await window.click("Save");
  const faults = ["answer-0", "question-1", "answer-1", "question-2", "answer-2"];
  await until("the faults", async () => `${await namesOf(window, "[aria-invalid=true]")}` === `${faults}`);
  await until("the first one's focus", async () => (await focusedField(window)) === "answer-0");

  // GTK's own input method composes a character from its number.
  computer.output("xdotool", ["key", "ctrl+shift+u", "3", "0", "5", "f"]);
  await until("the text being composed", async () => (await window.valueOf("answer-0")) === "u305f");
  computer.output("xdotool", ["key", "space", "type", "naka-san "]);
  await until("the committed text", async () => (await window.valueOf("answer-0")) === "たnaka-san ");
  for (const [index, question] of [
    [1, "DreamJob"],
    [2, "FavoriteFood"],
  ]) {
    await window.choose(`question-${index}`, question);
    await window.fill(`answer-${index}`, `Answer ${index}`);
  }
  await window.click("Save");
  await window.shows("Your security questions are saved.");
  assert.equal((await domain.writes())[0].body.Operations[0].value[0].answer, "たnaka-san ");
});

for (const afterHandling of [true, false]) {
  const fate = afterHandling ? "was made" : "was not made";
  test(`after a lost reply and a lost session, the next sign-in shows that the password change ${fate}`, async (t) => {
    const { computer, domain, window } = await AppWindow.signedIn(t, "healthy");
    await window.go("Password");
    await window.click("Change password");
    await window.fill("currentPassword", domain.personas.healthy.password);
    for (const field of ["newPassword", "repeatPassword"]) await window.fill(field, NEW_PASSWORD);
    await domain.set({ passwordChangeEndsSessions: true });
    const lose = (path, more) =>
      domain.control("POST", "faults", { path, effect: { reply: { status: 504 } }, ...more });
    await lose("/admin/v1/MePasswordChanger", { afterHandling });
    if (!afterHandling) await lose("/admin/v1/Me", { times: 99 });
    await window.click("Change password");
    await window.shows(words("error-outcome-unknown"), words("password-may-be-new"));
    if (afterHandling) domain.personas.healthy.password = NEW_PASSWORD;
    else {
      await domain.control("DELETE", "faults");
      await domain.control("POST", "end-sessions");
      await window.click("Check now");
    }
    await window.click("Sign in again");
    await domain.signInAt(await until("the link", () => computer.opened()[0]), "healthy");
    await window.shows(words(afterHandling ? "change-password.done" : "error-not-applied"));
    assert.equal((await domain.writes()).length, 1);
  });
}

test("after a lost reply, a second try is judged by what the domain has", async (t) => {
  const { domain, window } = await AppWindow.signedIn(t, "healthy");
  async function loseReply(method, path, action) {
    const effect = { reply: { status: 504 } };
    await domain.control("POST", "faults", { method, path, effect, afterHandling: true });
    await domain.control("POST", "faults", { method: "GET", path: "/admin/v1/Me", effect, times: 99 });
    await window.click(action);
    await window.shows(words("error-outcome-unknown"));
    await domain.control("DELETE", "faults");
  }
  await window.go("Profile");
  await window.click(words("edit-name"));
  await window.fill("name.nickname", "Mara");
  await loseReply("PATCH", "/admin/v1/Me", "Save");
  await window.fill("name.nickname", "Ama");
  await window.click("Save");
  await window.shows(words("profile-saved"));
  assert.equal((await domain.stored("healthy")).user.nickName, "Ama");

  await window.go("Password");
  await window.click("Change password");
  await window.fill("currentPassword", domain.personas.healthy.password);
  for (const field of ["newPassword", "repeatPassword"]) await window.fill(field, NEW_PASSWORD);
  await loseReply("PUT", "/admin/v1/MePasswordChanger", "Change password");
  await window.click("Check now");
  await window.shows(words("change-password.done"));
  assert.equal((await domain.writes()).filter(({ method }) => method === "PUT").length, 1);
});
