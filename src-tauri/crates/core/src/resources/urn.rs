//! Schema URNs.

macro_rules! idcs {
    ($name:literal) => {
        concat!("urn:ietf:params:scim:schemas:oracle:idcs:", $name)
    };
}

/// What the URN of each of Oracle's own resources starts with.
pub const IDCS: &str = idcs!("");

pub const CORE: &str = "urn:ietf:params:scim:schemas:core:2.0:User";
pub const ENTERPRISE: &str = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User";
pub const CUSTOM: &str = "urn:ietf:params:scim:schemas:idcs:extension:custom:User";
pub const USER: &str = idcs!("extension:user:User");
pub const USER_STATE: &str = idcs!("extension:userState:User");
pub const PASSWORD_STATE: &str = idcs!("extension:passwordState:User");
pub const MFA: &str = idcs!("extension:mfa:User");
pub const QUESTIONS: &str = idcs!("extension:securityQuestions:User");
pub const ME: &str = idcs!("extension:me:User");
pub const POSIX: &str = idcs!("extension:posix:User");
pub const SELF_REGISTRATION: &str = idcs!("extension:selfRegistration:User");
pub const TERMS_OF_USE: &str = idcs!("extension:termsOfUse:User");
pub const CAPABILITIES: &str = idcs!("extension:capabilities:User");
pub const USER_CREDENTIALS: &str = idcs!("extension:userCredentials:User");
pub const DB_CREDENTIALS: &str = idcs!("extension:dbCredentials:User");
pub const CROSS_SSO: &str = idcs!("extension:crossSso:User");
pub const OCI_TAGS: &str = idcs!("extension:OCITags");
pub const GROUP: &str = idcs!("extension:group:Group");

pub const PATCH_OP: &str = "urn:ietf:params:scim:api:messages:2.0:PatchOp";
pub const LIST: &str = "urn:ietf:params:scim:api:messages:2.0:ListResponse";
pub const ERROR: &str = "urn:ietf:params:scim:api:messages:2.0:Error";
pub const ORACLE_ERROR: &str = "urn:ietf:params:scim:api:oracle:idcs:extension:messages:Error";
