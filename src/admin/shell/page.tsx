import { ArrowLeft } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Link } from 'react-router';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { NoticePlace } from './notices.tsx';

const texts = defineTexts({ back: { en: 'Back', ru: 'Назад' } });

export function useTitle(title: string) {
  useEffect(() => {
    document.title = `${title} · Shelfline`;
  }, [title]);
}

interface Props {
  readonly title: string;
  readonly actions?: ReactNode;
  /** A route below `/admin`, such as `/products`. */
  readonly back?: string | undefined;
  readonly children?: ReactNode;
}

export function Page({ title, actions, back, children }: Props) {
  const t = useTexts(texts);
  useTitle(title);
  return (
    <div className="page">
      <div className="page-header">
        <div className="page-title">
          {back && (
            <Link to={back} className="btn btn-quiet" aria-label={t('back')}>
              <ArrowLeft size={18} />
            </Link>
          )}
          <h1>{title}</h1>
          <NoticePlace />
        </div>
        {actions && <div className="page-actions">{actions}</div>}
      </div>
      {children}
    </div>
  );
}
