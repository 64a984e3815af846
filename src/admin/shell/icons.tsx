import {
  Box,
  FileText,
  FolderTree,
  History,
  House,
  Image,
  KeyRound,
  type LucideIcon,
  Search,
  Send,
  Star,
  Tag,
  Upload,
  Users,
  Webhook,
} from 'lucide-react';

const icons: Readonly<Record<string, LucideIcon>> = {
  article: FileText,
  box: Box,
  history: History,
  home: House,
  image: Image,
  key: KeyRound,
  people: Users,
  search: Search,
  send: Send,
  star: Star,
  tag: Tag,
  tree: FolderTree,
  upload: Upload,
  webhook: Webhook,
};

/** The icon that a domain's `screens.ts` names. */
export function Icon({ name, size = 18 }: { readonly name: string; readonly size?: number }) {
  const Named = icons[name] ?? Box;
  return <Named size={size} aria-hidden />;
}
