// Without the option, nothing changes.
declare const title: string | undefined;
`${title}`;
