// A scenario's JSON while it is edited. What the form has no field for stays as it is.

export class Draft {
  constructor(scenario) {
    this.json = structuredClone(scenario);
  }

  get(path) {
    return path.reduce((node, key) => (node != null && Object.hasOwn(node, key) ? node[key] : undefined), this.json);
  }

  /** Undefined removes the value, and whatever that leaves empty. */
  set(path, value) {
    const changed = (node, [key, ...rest]) => {
      const entries = new Map(Object.entries(node ?? {}));
      const child = rest.length > 0 ? changed(entries.get(key), rest) : value;
      if (child === undefined) entries.delete(key);
      else entries.set(key, child);
      return entries.size > 0 ? Object.fromEntries(entries) : undefined;
    };
    this.json = changed(this.json, path) ?? {};
  }

  /** A scenario that was saved before a role was renamed has the old name, where the fields look for the new. */
  renameRole(former, name) {
    for (const section of ['roles', 'otherWork']) {
      if (this.get([section, name]) !== undefined) continue;
      this.set([section, name], this.get([section, former]));
      this.set([section, former], undefined);
    }
    for (const task of Object.keys(this.get(['activities']) ?? {})) {
      const path = ['activities', task, 'roles'];
      if (this.list(path).includes(former)) this.set(path, this.list(path).map((role) => (role === former ? name : role)));
    }
  }

  /** The file may give one item in place of a list. */
  list(path) {
    return [this.get(path) ?? []].flat();
  }

  setList(path, items) {
    this.set(path, items.length > 0 ? items : undefined);
  }
}
