//! The sample accounts. Each tells one story, with dates counted back from the moment it is first used.

mod builder;
mod crowded;
mod developer;
mod healthy;
mod security;
mod troubled;

use builder::Builder;

use crate::scim::resource::Site;
use crate::{Stored, Switches, ids};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Persona {
    Healthy,
    Locked,
    AdminLocked,
    Expiring,
    NewStarter,
    Federated,
    Crowded,
    Directory,
    NoWayBack,
    Developer,
}

struct Card {
    name: &'static str,
    user_name: &'static str,
    display_name: &'static str,
    password: &'static str,
    summary: &'static str,
}

impl Persona {
    /// It grows with each new persona, so iterate over it and do not name its length.
    pub const ALL: [Persona; 10] = [
        Self::Healthy,
        Self::Locked,
        Self::AdminLocked,
        Self::Expiring,
        Self::NewStarter,
        Self::Federated,
        Self::Crowded,
        Self::Directory,
        Self::NoWayBack,
        Self::Developer,
    ];

    /// As written on the command line, such as `admin-locked`.
    pub fn name(self) -> &'static str {
        self.card().name
    }

    pub fn from_name(name: &str) -> Option<Persona> {
        Self::ALL.into_iter().find(|persona| persona.name() == name)
    }

    /// The person's name before any edit.
    pub fn display_name(self) -> &'static str {
        self.card().display_name
    }

    /// The `id` of the person's `Me`, the same in every run.
    pub fn id(self) -> String {
        ids::stable_id(self.name())
    }

    pub(crate) fn ocid(self) -> String {
        format!("ocid1.user.oc1..sample{}", self.id())
    }

    pub(crate) fn summary(self) -> &'static str {
        self.card().summary
    }

    pub(crate) fn user_name(self) -> &'static str {
        self.card().user_name
    }

    pub(crate) fn first_password(self) -> &'static str {
        self.card().password
    }

    pub(crate) fn build(self, url: &str, switches: &Switches) -> Stored {
        let mut account = Builder::new(self, Site(url), switches);
        match self {
            Self::Healthy => healthy::build(&mut account),
            Self::Locked => troubled::locked(&mut account),
            Self::AdminLocked => troubled::admin_locked(&mut account),
            Self::Expiring => troubled::expiring(&mut account),
            Self::NewStarter => troubled::new_starter(&mut account),
            Self::Federated => healthy::federated(&mut account),
            Self::Crowded => crowded::build(&mut account, switches.crowded_groups),
            Self::Directory => healthy::directory(&mut account),
            Self::NoWayBack => troubled::no_way_back(&mut account),
            Self::Developer => developer::build(&mut account),
        }
        account.finish()
    }

    fn card(self) -> Card {
        match self {
            Self::Healthy => Card {
                name: "healthy",
                user_name: "amara.okafor@example.com",
                display_name: "Amara Okafor",
                password: "Sample-Healthy-1",
                summary: "Everything is in order",
            },
            Self::Locked => Card {
                name: "locked",
                user_name: "liam.novak@example.com",
                display_name: "Liam Novak",
                password: "Sample-Locked-1",
                summary: "Locked after too many wrong passwords",
            },
            Self::AdminLocked => Card {
                name: "admin-locked",
                user_name: "sofia.marchetti@example.com",
                display_name: "Sofia Marchetti",
                password: "Sample-AdminLocked-1",
                summary: "Locked by an administrator, with a blocked phone",
            },
            Self::Expiring => Card {
                name: "expiring",
                user_name: "daniel.reyes@example.com",
                display_name: "Daniel Reyes",
                password: "Sample-Expiring-1",
                summary: "The password expires in three days",
            },
            Self::NewStarter => Card {
                name: "new-starter",
                user_name: "wulan@example.com",
                display_name: "Wulan",
                password: "Sample-NewStarter-1",
                summary: "First day, with nothing set up yet",
            },
            Self::Federated => Card {
                name: "federated",
                user_name: "ingrid.solberg@partner.example.com",
                display_name: "Ingrid Solberg",
                password: "Sample-Federated-1",
                summary: "Signs in through a partner company",
            },
            Self::Crowded => Card {
                name: "crowded",
                user_name: "maximiliana.featherstonehaugh-takahashi@research.example.com",
                display_name: "Maximiliana Featherstonehaugh-Takahashi (高橋 マクシミリアナ)",
                password: "Sample-Crowded-1",
                summary: "Thousands of groups, many devices and long names",
            },
            Self::Directory => Card {
                name: "directory",
                user_name: "tomasz.wieczorek@example.com",
                display_name: "Tomasz Wieczorek",
                password: "Sample-Directory-1",
                summary: "Active Directory checks the password",
            },
            Self::Developer => Card {
                name: "developer",
                user_name: "kenji.almeida@example.com",
                display_name: "Kenji Almeida",
                password: "Sample-Developer-1",
                summary: "Old cloud credentials, with every API key slot taken",
            },
            Self::NoWayBack => Card {
                name: "no-way-back",
                user_name: "noor.haddad@example.com",
                display_name: "Noor Haddad",
                password: "Sample-NoWayBack-1",
                summary: "Could not get back in after a forgotten password or a lost phone",
            },
        }
    }
}
