//! Oracle Cloud's regions, and the realms that they lie in. A tenancy reaches only its own realm's.

const TABLE: &str = include_str!("regions.txt");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Realm {
    /// As it stands in an OCID, such as `oc1`.
    pub key: &'static str,
    /// What its hosts' names end with.
    pub domain: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Region {
    pub name: &'static str,
    short_code: &'static str,
    pub realm: Realm,
}

impl Realm {
    pub fn named(key: &str) -> Option<Self> {
        Region::all().map(|region| region.realm).find(|realm| realm.key.eq_ignore_ascii_case(key))
    }
}

impl Region {
    pub fn all() -> impl Iterator<Item = Self> {
        let mut realm = Realm { key: "", domain: "" };
        TABLE.lines().filter(|line| !line.starts_with('#')).filter_map(move |line| {
            let (first, second) = line.trim().split_once(' ')?;
            if line.starts_with(' ') {
                return Some(Self { name: first, short_code: second, realm });
            }
            realm = Realm { key: first, domain: second };
            None
        })
    }

    /// Oracle's tools take a short code too, and either in any letter case.
    pub fn named(text: &str) -> Option<Self> {
        let is_it = |name: &str| name.eq_ignore_ascii_case(text);
        Self::all().find(|region| is_it(region.name) || is_it(region.short_code))
    }

    /// Whether it could name a region that is newer than the table: words and then a number, such as `eu-paris-2`.
    pub fn could_be_named(text: &str) -> bool {
        let is_word =
            |word: &str| !word.is_empty() && word.chars().all(|c| c.is_ascii_alphanumeric());
        // A dedicated region may be followed by its realm's domain.
        let name = text.split('.').next().unwrap_or_default();
        let ends_in_number =
            name.rsplit_once('-').is_some_and(|(_, end)| end.parse::<u8>().is_ok());
        ends_in_number && text.split(['-', '.']).all(is_word)
    }
}
