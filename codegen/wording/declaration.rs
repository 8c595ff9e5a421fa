//! What an entry of `en.ftl` is in Rust, as its key and the comment above it say.

/// The modules of texts that only people see. Any other message may reach a program as a note or an error.
const WITHOUT_CODES: [&str; 2] = ["screen-", "lists-screen-"];

pub struct Declaration {
    /// Its path below `text`, with `-` for `::`.
    pub key: String,
    pub item: Item,
}

pub enum Item {
    /// Named in capitals.
    Constant,
    Function {
        code: String,
        arguments: Vec<Argument>,
    },
}

pub struct Argument {
    pub name: String,
    pub rust_type: String,
}

impl Declaration {
    pub fn read(key: &str, comment: &[String]) -> Result<Self, String> {
        let (module, name) = key.rsplit_once('-').ok_or("a key starts with its module, as in fields-POWER")?;
        if module.split('-').any(|it| !it.starts_with(|c: char| c.is_ascii_lowercase())) {
            return Err("modules are named in lower case".into());
        }
        let code = comment.iter().find_map(|line| line.strip_prefix("code:")).map(str::trim);
        let listed = comment.iter().filter(|line| line.starts_with('$')).flat_map(|line| line.split('$').skip(1));
        let arguments: Vec<_> = listed.map(Argument::read).collect::<Result<_, _>>()?;
        let is_code =
            |code: &str| !code.is_empty() && code.bytes().all(|it| matches!(it, b'a'..=b'z' | b'0'..=b'9' | b'-'));
        let is_constant = name.starts_with(|c: char| c.is_ascii_uppercase());
        let item = match code {
            None if is_constant && arguments.is_empty() => Item::Constant,
            _ if is_constant => return Err("a name in capitals is a fixed text, with no code or arguments".into()),
            Some(code) if is_code(code) => Item::Function { code: code.to_owned(), arguments },
            None if WITHOUT_CODES.iter().any(|it| key.starts_with(it)) => {
                Item::Function { code: String::new(), arguments }
            }
            _ => return Err(format!("state its code on the line above, such as `# code: {}`", name.replace('_', "-"))),
        };
        Ok(Self { key: key.to_owned(), item })
    }

    pub fn arguments(&self) -> &[Argument] {
        match &self.item {
            Item::Constant => &[],
            Item::Function { arguments, .. } => arguments,
        }
    }

    /// The first part of its key.
    pub fn top_module(&self) -> &str {
        self.key.split('-').next().unwrap_or_default()
    }
}

impl Argument {
    fn read(declared: &str) -> Result<Self, String> {
        let (name, rust_type) =
            declared.split_once(':').ok_or("declare arguments as `# $limit: Quantity, $part: Text`")?;
        Ok(Self { name: name.trim().to_owned(), rust_type: rust_type.trim_matches([' ', ',']).to_owned() })
    }
}
