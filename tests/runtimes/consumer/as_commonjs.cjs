require("./behaviour.cjs")(require);
