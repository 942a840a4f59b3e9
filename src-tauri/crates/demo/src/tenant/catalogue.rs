//! The sample company's groups and applications.

use crate::ids;

pub struct Group {
    pub name: &'static str,
    pub description: &'static str,
    /// Whether people may ask to join it.
    pub requestable: bool,
}

pub struct App {
    /// The last step of its launch URL.
    pub slug: &'static str,
    pub name: &'static str,
    pub description: &'static str,
}

pub const GROUPS: [Group; 14] = [
    assigned("All Staff", "Everyone who works at the sample company"),
    assigned("Finance", "Accounts, payroll and planning"),
    assigned("Sales", "Account managers and sales support"),
    assigned("Engineering", "Product development and operations"),
    assigned("London Office", "People based in London"),
    assigned("New Starters", "Guides and training for the first three months"),
    assigned("Expense Approvers", "May approve their team's expense claims"),
    assigned("Partners", "People who sign in through a partner company"),
    requestable("Remote Access", "Connect to the office network from elsewhere"),
    requestable("Reporting Viewers", "Read the monthly sales and finance reports"),
    requestable("Design Tools", "A licence for the drawing and prototyping tools"),
    requestable("Data Warehouse Readers", "Run queries on the data warehouse"),
    requestable("Travel Bookers", "Book travel for other people"),
    requestable("First Aiders", "The rota and alerts for trained first aiders"),
];

pub const APPS: [App; 5] = [
    App { slug: "mail", name: "Mail and Calendar", description: "Messages and meetings" },
    App { slug: "people", name: "People Portal", description: "Payslips, holidays and benefits" },
    App { slug: "wiki", name: "Team Wiki", description: "Guides and project notes" },
    App { slug: "expenses", name: "Expenses", description: "Submit and approve claims" },
    App { slug: "reports", name: "Reports", description: "Sales and finance dashboards" },
];

pub fn group_id(name: &str) -> String {
    ids::stable_id(&format!("group {name}"))
}

impl App {
    pub fn id(&self) -> String {
        ids::stable_id(&format!("app {}", self.slug))
    }
}

const fn assigned(name: &'static str, description: &'static str) -> Group {
    Group { name, description, requestable: false }
}

const fn requestable(name: &'static str, description: &'static str) -> Group {
    Group { name, description, requestable: true }
}
