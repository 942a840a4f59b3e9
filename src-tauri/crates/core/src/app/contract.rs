//! Writes the TypeScript side of the commands. A test fails when the committed file has drifted.

use std::collections::BTreeMap;

use ts_rs::{Config, TS, TypeVisitor};

pub(super) struct Contract {
    config: Config,
    types: BTreeMap<String, String>,
    commands: Vec<String>,
}

pub fn typescript_contract() -> String {
    let mut contract = Contract {
        config: Config::new().with_large_int("number"),
        types: BTreeMap::new(),
        commands: Vec::new(),
    };
    super::commands::declare_commands(&mut contract);
    let types: Vec<_> = contract.types.into_values().collect();
    format!(
        "export type Commands = {{\n{}\n}};\n\n{}\n",
        contract.commands.join("\n"),
        types.join("\n\n")
    )
}

impl Contract {
    /// Also declares the type and all that it refers to.
    pub fn name_of<T: TS + 'static>(&mut self) -> String {
        self.visit::<T>();
        T::name(&self.config)
    }

    pub fn command<Output: TS + 'static>(&mut self, name: &str, arguments: Vec<(&str, String)>) {
        let fields: Vec<_> =
            arguments.iter().map(|(name, kind)| format!("{name}: {kind}")).collect();
        let input =
            if fields.is_empty() { "[]".into() } else { format!("[{{ {} }}]", fields.join(", ")) };
        let output = self.name_of::<Output>();
        self.commands.push(format!("  {name}: {{ input: {input}, output: {output} }},"));
    }
}

impl TypeVisitor for Contract {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        if T::output_path().is_some() {
            let declaration =
                format!("{}export {}", T::docs().unwrap_or_default(), T::decl(&self.config));
            if self.types.insert(T::ident(&self.config), declaration).is_some() {
                return;
            }
        }
        T::visit_dependencies(self);
        T::visit_generics(self);
    }
}
