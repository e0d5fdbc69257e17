// The set is over 2 MB of JSON, so it is read only when a diagram asks for one of its icons.
exports.loadTabler = () => require('@iconify-json/tabler/icons.json');
