//! The password policy, and the check of a password against it.

use std::collections::HashSet;

use serde_json::{Value, json};

use crate::json::{items, set, text};
use crate::scim::resource::{Site, TENANT_AGE};
use crate::{Stored, Switches};

pub const ID: &str = "StaffPasswordPolicy";
const DEFAULT_ID: &str = "PasswordPolicy";
pub const NAME: &str = "Staff password policy";

/// Oracle ignores a name of three characters or fewer.
const SHORTEST_FORBIDDEN_NAME: usize = 4;

/// Each rule's member in the policy, and its wording; `{}` stands for the member's value.
const RULES: [(&str, &str); 20] = [
    ("minLength", "Use at least {} characters."),
    ("maxLength", "Use at most {} characters."),
    ("minAlphas", "Include {} or more letters."),
    ("minNumerals", "Include {} or more digits."),
    ("minAlphaNumerals", "Include {} or more letters or digits."),
    ("minSpecialChars", "Include {} or more symbols."),
    ("maxSpecialChars", "Include at most {} symbols."),
    ("minLowerCase", "Include {} or more lower-case letters."),
    ("minUpperCase", "Include {} or more capital letters."),
    ("minUniqueChars", "Use at least {} different characters."),
    ("maxRepeatedChars", "Use no character more than {} times in a row."),
    ("startsWithAlphabet", "Start with a letter."),
    ("firstNameDisallowed", "Leave out your first name."),
    ("lastNameDisallowed", "Leave out your last name."),
    ("userNameDisallowed", "Leave out your user name."),
    ("requiredChars", "Include each of {}."),
    ("allowedChars", "Use no symbols but {}."),
    ("disallowedChars", "Use none of {}."),
    ("disallowedSubstrings", "Leave out {}."),
    ("numPasswordsInHistory", "Use none of your last {} passwords."),
];

pub struct PasswordPolicy(Value);

impl PasswordPolicy {
    pub fn of(switches: &Switches) -> Self {
        let mut policy = json!({
            "name": NAME,
            "description": "Applies to everyone in the sample company.",
            "passwordStrength": "Custom",
            "priority": 1,
            "minLength": 12,
            "maxLength": 40,
            "minLowerCase": 1,
            "minUpperCase": 1,
            "minNumerals": 1,
            "firstNameDisallowed": true,
            "lastNameDisallowed": true,
            "userNameDisallowed": true,
            "numPasswordsInHistory": 4,
            "passwordExpiresAfter": 120,
            "passwordExpireWarning": 14,
            "maxIncorrectAttempts": 5,
            "lockoutDuration": 30,
        });
        switches
            .password_policy
            .iter()
            .for_each(|(rule, value)| set(&mut policy, &[rule], value.clone()));
        Self(policy)
    }

    /// A numeric rule, unless it is absent or zero, which both mean "no limit".
    pub fn number(&self, rule: &str) -> Option<i64> {
        self.0[rule].as_i64().filter(|number| *number > 0)
    }

    /// The staff policy, and the default one with the same rules.
    pub fn resources(&self, site: Site) -> [Value; 2] {
        let mut policy = self.0.clone();
        set(&mut policy, &["configuredPasswordPolicyRules"], self.rules(|_| true));
        [ID, DEFAULT_ID].map(|id| site.resource("PasswordPolicy", id, TENANT_AGE, policy.clone()))
    }

    /// The rules that a password breaks, each as `{key, value}`.
    pub fn broken_rules(&self, password: &str, account: &Stored) -> Vec<Value> {
        self.rules(|rule| !self.holds(rule, password, account))
    }

    fn rules(&self, chosen: impl Fn(&str) -> bool) -> Vec<Value> {
        let in_force =
            |rule: &str| ![json!(null), json!(false), json!(0), json!("")].contains(&self.0[rule]);
        let worded = |(rule, wording): (&str, &str)| json!({"key": rule, "value": wording.replace("{}", &self.0[rule].to_string())});
        RULES.into_iter().filter(|(rule, _)| in_force(rule) && chosen(rule)).map(worded).collect()
    }

    fn holds(&self, rule: &str, password: &str, account: &Stored) -> bool {
        let setting = &self.0[rule];
        let limit =
            setting.as_u64().and_then(|limit| usize::try_from(limit).ok()).unwrap_or_default();
        let characters: Vec<char> = password.chars().collect();
        let count =
            |kind: fn(char) -> bool| password.chars().filter(|character| kind(*character)).count();
        let contains = |part: &Value| password.to_lowercase().contains(&text(part).to_lowercase());
        let lacks_name =
            |name: &Value| text(name).chars().count() < SHORTEST_FORBIDDEN_NAME || !contains(name);
        // Such as "x,y,z": the commas only part the characters.
        let listed = || text(setting).split(',').flat_map(str::chars);
        match rule {
            "minLength" => characters.len() >= limit,
            "maxLength" => characters.len() <= limit,
            "minAlphas" => count(char::is_alphabetic) >= limit,
            "minNumerals" => count(char::is_numeric) >= limit,
            "minAlphaNumerals" => count(char::is_alphanumeric) >= limit,
            "minSpecialChars" => count(|character| !character.is_alphanumeric()) >= limit,
            "maxSpecialChars" => count(|character| !character.is_alphanumeric()) <= limit,
            "minLowerCase" => count(char::is_lowercase) >= limit,
            "minUpperCase" => count(char::is_uppercase) >= limit,
            "minUniqueChars" => characters.iter().collect::<HashSet<_>>().len() >= limit,
            "maxRepeatedChars" => characters.chunk_by(char::eq).all(|run| run.len() <= limit),
            "startsWithAlphabet" => password.starts_with(char::is_alphabetic),
            "firstNameDisallowed" => lacks_name(&account.user["name"]["givenName"]),
            "lastNameDisallowed" => lacks_name(&account.user["name"]["familyName"]),
            "userNameDisallowed" => lacks_name(&account.user["userName"]),
            "requiredChars" => listed().all(|required| password.contains(required)),
            "allowedChars" => password
                .chars()
                .all(|used| used.is_alphanumeric() || listed().any(|allowed| allowed == used)),
            "disallowedChars" => !listed().any(|banned| password.contains(banned)),
            "disallowedSubstrings" => !items(setting).iter().any(contains),
            "numPasswordsInHistory" => [&account.password]
                .into_iter()
                .chain(&account.earlier_passwords)
                .take(limit)
                .all(|old| old != password),
            _ => unreachable!("every entry of RULES has a check"),
        }
    }
}
