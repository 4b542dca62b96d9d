// With the option, a placeholder must not be null or undefined.
// @noNullishTemplates: true
declare const user: { name: string; title?: string };
`${user.title} ${user.name}`;
if (user.title) `${user.title} ${user.name}`;
String.raw`${user.title}`;
