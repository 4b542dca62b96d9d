import Typography from "@mui/material/Typography";
<Typography color="/*1*/" />;
//? 1 excludes ["text.secondary"]
