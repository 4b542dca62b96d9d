import Box from "@mui/material/Box";
import Typography from "@mui/material/Typography";
<Box bgcolor="/*1*/" />;
//? 1 includes ["background.paper"]
<Typography color="/*2*/" />;
//? 2 includes ["text.secondary", "textSecondary"]
