import Box from "@mui/material/Box";
declare module "@mui/material/styles" {
    interface Palette { brand: { ink: string } }
}
<Box sx={{ color: "/*1*/", bgcolor: "/*2*/", width: "/*3*/", "&:hover": { borderColor: "/*4*/" } }} style={{ color: "/*5*/" }} />;
//? 1 starts ["transparent", "currentColor", "text.secondary", "primary.main"]
//? 1 includes ["brand.ink", "grey.500", "divider", "red"]
//? 1 excludes ["mode", "action.hoverOpacity"]
//? 2 starts ["transparent", "currentColor", "background.paper"]
//? 3 starts ["100%"]
//? 4 includes ["divider"]
//? 5 excludes ["text.secondary"]
import { Button, Link, TextField } from "@mui/material";
<><TextField autoComplete="/*6*/" /><Button type="/*7*/" /><Link href="/" rel="/*8*/" /></>;
//? 6 starts ["off", "email"]
//? 7 includes ["submit"]
//? 8 includes ["noopener"]
<Box sx={{ typography: "/*30*/", fontWeight: "/*31*/", zIndex: "/*32*/" }} />;
//? 30 includes ["body2", "h1"]
//? 30 excludes ["fontFamily", "pxToRem", "fontWeightBold"]
//? 31 includes ["medium", "light", "regular"]
//? 32 includes ["modal", "appBar"]
