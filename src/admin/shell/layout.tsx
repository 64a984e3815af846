import { ChevronsUpDown, Menu } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button, Dropdown, Offcanvas } from 'react-bootstrap';
import { Link, NavLink, Outlet, ScrollRestoration, useLocation } from 'react-router';
import { adminRoot, api } from '../api/client.ts';
import { useDescriptions } from '../api/queries.ts';
import { useUser } from '../api/session.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Brand } from './brand.tsx';
import { Icon } from './icons.tsx';
import { useNotify } from './notices.tsx';
import { Boundary } from './states.tsx';
import { useMayAbandon, useUnsavedGuard } from './unsaved.tsx';

const texts = defineTexts({
  skip: { en: 'Skip to the content', ru: 'Перейти к содержимому' },
  menu: { en: 'Menu', ru: 'Меню' },
  close: { en: 'Close', ru: 'Закрыть' },
  home: { en: 'Home', ru: 'Главная' },
  content: { en: 'Store', ru: 'Магазин' },
  system: { en: 'System', ru: 'Система' },
  profile: { en: 'Profile', ru: 'Профиль' },
  signOut: { en: 'Sign out', ru: 'Выйти' },
});

const sections = ['content', 'system'] as const;

function Navigation({ onLeave }: { onLeave(): void }) {
  const t = useTexts(texts);
  const descriptions = useDescriptions();
  return (
    <nav aria-label={t('menu')} className="navigation">
      {descriptions.some(({ cards }) => cards.length > 0) && (
        <NavLink to="/" end className="mt-3" onClick={onLeave}>
          <Icon name="home" />
          {t('home')}
        </NavLink>
      )}
      {sections.map((section) => {
        const members = descriptions.filter((description) => description.section === section);
        return (
          members.length > 0 && (
            <div key={section}>
              <div className="navigation-heading">{t(section)}</div>
              {members.map(({ path, icon, label }) => (
                <NavLink key={path} to={path} onClick={onLeave}>
                  <Icon name={icon} />
                  {label.many}
                </NavLink>
              ))}
            </div>
          )
        );
      })}
    </nav>
  );
}

function UserMenu({ onLeave }: { onLeave(): void }) {
  const t = useTexts(texts);
  const notify = useNotify();
  const mayAbandon = useMayAbandon();
  const name = String(useUser().attributes.name);

  async function signOut() {
    if (!(await mayAbandon())) return;
    // Loading the page anew leaves nothing of this user's in memory.
    await api('/session', { method: 'DELETE' }).then(() => location.assign(adminRoot), notify.failure);
  }

  return (
    <Dropdown drop="up" className="user-menu">
      <Dropdown.Toggle variant="quiet" bsPrefix="w-100">
        <span className="user-initial" aria-hidden>
          {[...name][0]}
        </span>
        <span className="text-truncate me-auto">{name}</span>
        <ChevronsUpDown size={16} className="flex-shrink-0" />
      </Dropdown.Toggle>
      <Dropdown.Menu className="w-100">
        <Dropdown.Item as={Link} to="/profile" onClick={onLeave}>
          {t('profile')}
        </Dropdown.Item>
        <Dropdown.Item as="button" onClick={signOut}>
          {t('signOut')}
        </Dropdown.Item>
      </Dropdown.Menu>
    </Dropdown>
  );
}

export function Layout() {
  const t = useTexts(texts);
  const { pathname } = useLocation();
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  const main = useRef<HTMLElement>(null);
  useUnsavedGuard();

  return (
    <div className="layout">
      {/* biome-ignore lint/a11y/useValidAnchor: following it would be a navigation, which asks about unsaved changes */}
      <a
        href="#content"
        className="skip-link btn btn-primary"
        onClick={(event) => {
          event.preventDefault();
          main.current?.focus();
        }}
      >
        {t('skip')}
      </a>
      <header className="top-bar d-lg-none">
        <Button variant="quiet" aria-label={t('menu')} onClick={() => setOpen(true)}>
          <Menu size={20} />
        </Button>
        <Brand />
      </header>
      <Offcanvas
        show={isOpen}
        onHide={close}
        responsive="lg"
        className="sidebar"
        aria-label={isOpen ? t('menu') : undefined}
      >
        <Offcanvas.Header closeButton closeLabel={t('close')} className="d-flex" role={isOpen ? undefined : 'banner'}>
          <Brand />
        </Offcanvas.Header>
        <Navigation onLeave={close} />
        <UserMenu onLeave={close} />
      </Offcanvas>
      <main id="content" ref={main} tabIndex={-1}>
        {/* The key also gives each page fresh state. */}
        <Boundary key={pathname}>
          <Outlet />
        </Boundary>
      </main>
      {/* Every page that is loaded afresh has the key "default". */}
      <ScrollRestoration getKey={(place) => place.key + place.pathname} />
    </div>
  );
}
